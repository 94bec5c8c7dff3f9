import { createHash } from 'node:crypto';
import type { Finding } from '../../audit/finding.ts';
import { count } from '../../syntax/phrases.ts';
import type { ContextFile, ContextReport, Saving } from '../report.ts';
import { findingLists } from './findings.ts';
import { html, Markup } from './markup.ts';
import { STYLE } from './style.ts';
import { itemTable, SORTING_SCRIPT } from './table.ts';
import { treemaps } from './treemap.ts';
import { figure } from '../words.ts';

const GENERATOR = '<meta name="generator" content="claire context" />';

export function isContextPage(text: string): boolean {
  return text.startsWith('<!doctype html>') && text.includes(GENERATOR);
}

/** One page that needs nothing else. The paths of the findings are shown from `cwd`. */
export function contextPage(report: ContextReport, findings: Finding[], cwd: string): string {
  const { folder, items, savings, neverLoaded, unmeasured = [] } = report;
  const page = html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="${securityPolicy()}" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        ${new Markup(GENERATOR)}
        <title>${folder}: what Claude Code loads</title>
        ${new Markup(`<style>${STYLE}</style>`)}
      </head>
      <body>
        <header>
          <p class="product">claire context</p>
          <h1>${folder}</h1>
          <p>What Claude Code loads here, and when. Tokens are estimates.</p>
        </header>
        <main>
          ${treemaps(report)} ${gauges(report)}
          ${savings.length > 0 && section('Biggest savings', rows(savings.map(savingRow)))}
          ${items.length > 0 && section(`What loads: ${count(items.length, 'item')}`, itemTable(items))}
          ${neverLoaded.length > 0 && section('Never loads', rows(neverLoaded.map(fileRow)))}
          ${unmeasured.length > 0 && section('Not measured', rows(unmeasured.map(fileRow)))}
          ${section('Audit', findingLists(findings, cwd))}
        </main>
        ${new Markup(`<script>${SORTING_SCRIPT}</script>`)}
      </body>
    </html>`;
  return `${page.source}\n`;
}

/** The browser is told to fetch nothing, and to run no script but ours. */
function securityPolicy(): Markup {
  const hash = createHash('sha256').update(SORTING_SCRIPT).digest('base64');
  return new Markup(`default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${hash}'`);
}

function gauges({ budget, listings, for: file }: ContextReport): Markup {
  return html`<div class="gauges">
    ${budget && gauge('Budget', budget.tokens, budget.limit, 'tokens')}
    ${listings.map(({ of, entries, characters, budget: limit }) =>
      limit && entries ? gauge(`Listing of ${of}`, characters, limit, 'characters') : undefined,
    )}
    ${file && html`<p>Reading <code>${file.path}</code> adds ${figure(file.tokens)} tokens.</p>`}
  </div>`;
}

function gauge(title: string, used: number, limit: number, unit: string): Markup {
  const isOver = used > limit;
  return html`<label class="${isOver ? 'error' : 'within'}">
    <b>${title}${isOver && ': exceeded'}</b>
    <small>${figure(used)} of ${figure(limit)} ${unit}</small>
    <progress value="${used}" max="${limit}"></progress>
  </label>`;
}

function section(title: string, body: Markup): Markup {
  return html`<section>
    <h2>${title}</h2>
    ${body}
  </section>`;
}

function rows(entries: Markup[]): Markup {
  return html`<ul class="rows">
    ${entries}
  </ul>`;
}

function savingRow({ subject, tokens, advice }: Saving): Markup {
  return html`<li>
    <div><code>${subject}</code><p>${advice}</p></div>
    <b class="saved">−${figure(tokens)} <small>tokens</small></b>
  </li>`;
}

function fileRow({ path, reason }: Pick<ContextFile, 'path' | 'reason'>): Markup {
  return html`<li><div><code>${path}</code><p>${reason}</p></div></li>`;
}
