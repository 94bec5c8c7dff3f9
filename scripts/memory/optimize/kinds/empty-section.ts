import { linesOf, numbersIn, type Advice } from '../advice.ts';
import type { MemoryPage, Part } from '../page.ts';
import { isBinding } from '../wording/directives.ts';
import { hasLiteral, wordsOf } from '../wording/vocabulary.ts';

/** The headings that would be left over nothing, once the lines that are `gone` have gone. */
export function emptySections(page: MemoryPage, gone: ReadonlySet<number>): Advice[] {
  const emptied = new Set(gone);
  const isBlank = (line: number): boolean => /^[\s=*_-]*$/.test(page.lines[line - 1] ?? '');
  const visit = (part: Part): Advice[] => {
    const inner = part.parts.flatMap(visit);
    const body = numbersIn(part).slice(1);
    const isEmptied =
      body.some((line) => emptied.has(line)) &&
      body.every((line) => emptied.has(line) || isBlank(line));
    // A heading can be an instruction of its own.
    const isOrder = isBinding(part.heading) && wordsOf(part.heading).length > 1;
    if (gone.has(part.line) || !isEmptied || isOrder || hasLiteral(part.heading)) return inner;
    emptied.add(part.line);
    const heading = linesOf({ line: part.line, endLine: part.line });
    return [
      ...inner,
      {
        ...heading,
        kind: 'empty-section',
        action: 'delete',
        message: 'Nothing is left under this heading.',
      },
    ];
  };
  return page.parts.flatMap(visit);
}
