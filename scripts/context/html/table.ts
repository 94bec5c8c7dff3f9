import { LAYERS, type ContextItem } from '../report.ts';
import { html, type Markup } from './markup.ts';
import { figure, kindOf, LAYER_WORDS } from '../words.ts';

/** A click sorts by the cells' `data-key`, first in the direction of the header's `data-first`. */
export const SORTING_SCRIPT = `
const headers = [...document.querySelectorAll('thead th')];
const { compare } = new Intl.Collator('en', { numeric: true });
for (const [column, header] of headers.entries()) {
  header.querySelector('button').addEventListener('click', () => {
    const reversed = { ascending: 'descending', descending: 'ascending' };
    const order = reversed[header.getAttribute('aria-sort')] ?? header.dataset.first;
    for (const other of headers) other.removeAttribute('aria-sort');
    header.setAttribute('aria-sort', order);

    const body = document.querySelector('tbody');
    const key = (row) => row.cells[column].dataset.key;
    const sign = order === 'ascending' ? 1 : -1;
    const rows = [...body.rows].sort((a, b) => sign * compare(key(a), key(b)));
    body.replaceChildren();
    for (const row of rows) body.append(row);
  });
}
`;

export function itemTable(items: ContextItem[]): Markup {
  return html`<div class="scroller" role="region" aria-label="What loads" tabindex="0">
    <table>
      <thead>
        <tr>
          <th scope="col" class="minor" aria-sort="ascending" data-first="ascending">
            <button aria-label="Order of loading">#</button>
          </th>
          <th scope="col" data-first="ascending"><button>File</button></th>
          <th scope="col" data-first="ascending"><button>Layer</button></th>
          <th scope="col" class="minor" data-first="ascending"><button>Kind</button></th>
          <th scope="col" class="minor" data-first="ascending"><button>Source</button></th>
          <th scope="col" class="minor number" data-first="descending"><button>Lines</button></th>
          <th scope="col" class="number" data-first="descending"><button>Tokens</button></th>
        </tr>
      </thead>
      <tbody>
        ${items.map(row)}
      </tbody>
    </table>
  </div>`;
}

function row(item: ContextItem, index: number): Markup {
  const { path, reason, triggered, layer, kind, source, lines, tokens } = item;
  return html`<tr>
    <td class="minor" data-key="${index}"><small>${index + 1}</small></td>
    <th scope="row" data-key="${path}">
      <code>${path}</code> ${triggered && html`<span class="badge">triggered</span>`}
      <small>${reason}</small>
    </th>
    <td data-key="${LAYERS.indexOf(layer)}">${LAYER_WORDS[layer].title}</td>
    <td class="minor" data-key="${kindOf(item)}">
      <span class="key ${kind}">${kindOf(item)}</span>
    </td>
    <td class="minor" data-key="${source}">${source}</td>
    <td class="minor number" data-key="${lines}">${figure(lines)}</td>
    <td class="number" data-key="${tokens}">${figure(tokens)}</td>
  </tr>`;
}
