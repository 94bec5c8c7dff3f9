// One layer's items as the rows of a table.
import type { ContextItem } from '../../../context/report.ts';
import { totalOf } from '../../../context/survey.ts';
import { figure } from '../../../context/words.ts';

/** Of a longer list, only this many are shown. */
export const SHORT_LIST = 8;

/** Instructions that are sent keep their order and are never left out. Other lists may be cut. */
export function itemRows(items: ContextItem[], all: boolean): string[][] {
  const isKept = ({ layer, listing, triggered }: ContextItem): boolean =>
    all || triggered === true || (layer === 'always' && !listing);
  const bySize = items.filter((item) => !isKept(item)).sort((a, b) => b.tokens - a.tokens);
  const hidden = new Set(bySize.length > SHORT_LIST + 1 ? bySize.slice(SHORT_LIST) : []);
  const depths = new Map<string, number>();
  const rows = items
    .filter((item) => !hidden.has(item))
    .map((item) => {
      const depth = (depths.get(item.importedBy ?? '') ?? -1) + 1;
      depths.set(item.path, depth);
      return [...sizeCells(item), item.source, labelOf(item, depth), item.reason];
    });
  const rest = [...sizeCells(totalOf([...hidden])), '', `${hidden.size} more`, '--all lists them'];
  return hidden.size > 0 ? [...rows, rest] : rows;
}

function sizeCells({ tokens, lines }: Pick<ContextItem, 'tokens' | 'lines'>): string[] {
  return [figure(tokens).padStart(7), figure(lines).padStart(6)];
}

function labelOf({ kind, name, path }: ContextItem, depth: number): string {
  if (name !== undefined) return `${kind} ${name}`;
  return depth === 0 ? path : `${'  '.repeat(depth - 1)}└ ${path}`;
}
