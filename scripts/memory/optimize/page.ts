// A memory file as the advisers see it: statements and code blocks, under their headings.
import { readFrontmatter } from '../../host/frontmatter.ts';
import { memoryOutline } from '../../host/imports.ts';
import { lineStarts, positionAt, type Span } from '../../syntax/span.ts';
import type { SourceFile } from '../../workspace/disk.ts';
import { sectionsOf, type Section } from '../sections.ts';
import { numbersIn, type Lines } from './advice.ts';

/** A paragraph, a list item or a table row. */
export interface Statement extends Lines {
  form: 'paragraph' | 'bullet' | 'step' | 'row';
  /** The indentation and list marker. */
  marker: string;
  /** On one line, without the marker. */
  text: string;
  /** The headings above it, and the line that leads into its list. The nearest is first. */
  context: string[];
  /** What follows depends on it: nested items, a code block, or the rows of a table. */
  leadsIn: boolean;
}

export interface CodeBlock extends Lines {
  language: string;
  content: string[];
  /** The heading and the line before it. */
  caption: string;
}

export interface Part extends Lines {
  heading: string;
  parts: Part[];
  statements: Statement[];
  blocks: CodeBlock[];
}

export interface MemoryPage {
  lines: string[];
  statements: Statement[];
  blocks: CodeBlock[];
  parts: Part[];
}

const MARKER = /^[ \t>]*(?:([-*+])[ \t]+(?:\[[ x]\] )?|(\d+)[.)][ \t]+)?/;
const TABLE_RULE = /^[\s|:-]+$/;

export function pageOf(file: SourceFile): MemoryPage {
  const lines = file.text.replace(/\r?\n$/, '').split(/\r?\n/);
  const starts = lineStarts(file.text);
  const place = ({ start, end }: Span): Lines => ({
    line: positionAt(starts, start).line,
    endLine: positionAt(starts, Math.max(start, end - 1)).line,
  });
  const partOf = ({ heading, span, subsections }: Section): Part => ({
    heading,
    ...place(span),
    parts: subsections.map(partOf),
    statements: [],
    blocks: [],
  });
  const page: MemoryPage = {
    lines,
    statements: [],
    blocks: [],
    parts: sectionsOf(file).map(partOf),
  };
  const owners = ownersOfLines(page.parts);

  let previous: Statement | undefined;
  let leads: Statement[] = [];
  for (const { kind, span, level, closed } of memoryOutline(
    file.text,
    readFrontmatter(file).bodyStart,
  ).blocks) {
    const at = place(span);
    const source = lines.slice(at.line - 1, at.endLine);
    const parts = owners.get(at.line) ?? [];
    const headings = parts.map(({ heading }) => heading);
    if (level !== undefined) [previous, leads] = [undefined, []];
    else if (kind === 'fence' && closed) {
      const block = {
        ...at,
        language: /\w+/.exec(source[0] ?? '')?.[0] ?? '',
        content: source.slice(1, -1),
        caption: `${headings[0] ?? ''} ${previous?.text ?? ''}`,
      };
      for (const owner of [page, ...parts]) owner.blocks.push(block);
    } else if (kind === 'prose') {
      const statement = statementOf(source, at, lines[at.endLine] ?? '');
      leads = leads.filter((lead) => depthOf(lead) < depthOf(statement));
      if (previous && leads[0] === previous) previous.leadsIn = true;
      statement.context = [...leads.map(({ text }) => text), ...headings];
      if (statement.form !== 'paragraph' || /:\W{0,2}$|^\*\*[^*]+\*\*$/.test(statement.text))
        leads.unshift(statement);
      for (const owner of [page, ...parts]) owner.statements.push(statement);
      previous = statement;
    }
  }
  return page;
}

export function textAt({ lines }: MemoryPage, { line, endLine }: Lines): string {
  return lines.slice(line - 1, endLine).join('\n');
}

export function allParts(parts: readonly Part[]): Part[] {
  return parts.flatMap((part) => [part, ...allParts(part.parts)]);
}

/** For each line, the sections that hold it, the innermost first. */
function ownersOfLines(parts: readonly Part[]): Map<number, Part[]> {
  const owners = new Map<number, Part[]>();
  for (const part of allParts(parts))
    for (const line of numbersIn(part)) owners.set(line, [part, ...(owners.get(line) ?? [])]);
  return owners;
}

function statementOf(source: string[], at: Lines, nextLine: string): Statement {
  const [marker = '', bullet, step] = MARKER.exec(source[0] ?? '') ?? [];
  const text = source.join(' ').slice(marker.length).replace(/\s+/g, ' ').trim();
  const unlisted = text.startsWith('|') ? 'row' : 'paragraph';
  const form = bullet ? 'bullet' : step ? 'step' : unlisted;
  const leadsIn =
    form === 'row' ? nextLine.includes('|') && TABLE_RULE.test(nextLine) : /:\W{0,2}$/.test(text);
  return { ...at, form, marker, text, context: [], leadsIn };
}

function depthOf({ form, marker }: Statement): number {
  return marker.length - marker.trimStart().length + (form === 'paragraph' ? 0 : 1);
}
