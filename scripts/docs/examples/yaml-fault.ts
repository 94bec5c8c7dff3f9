import { LimitExceeded } from '../../syntax/limits.ts';
import { lineAround, shift, spanAt, type Span } from '../../syntax/span.ts';
import { parseYaml } from '../../syntax/yaml.ts';
import type { ExampleFault } from './examples.ts';
import { withoutStrings } from './intent.ts';

const DOCUMENT_START = /^(?=---(?:\s|$))/m;
const FRONTMATTER = /^\s*(?:#.*\n\s*)?---\r?\n/;
/** A key of one word, an item, or a part of a list or map in brackets. */
const DATA_LINE = /^\s*(?:[[\]{}"'-]|[!-~]+ ?:(?:\s|$)|[\w.-]+:\S+$|\S+,$)/;
const BLOCK_TEXT = /[:-] [|>][+-]?$/;
/** Arrows, comparisons, and quotations in a sentence. */
const SHORTHAND = /[→⇒]| [-=]> |: [<>≤≥]=? ?\d|"",? (?:""|\w)/;
const INVISIBLE = /[\u00a0\u200b]/;
const PLACEHOLDER = /<[^<>]+>|\$\{|\] \[|["'\]] (?:\||or) /;
/** Words in brackets that go on as a sentence, as in `[Service name] API`. */
const BLANK_TO_FILL = /[:-] \[[a-z][\w /-]*\] ?\w/i;
/** Only the Markdown of a skill or a command has these. */
const INLINE_COMMAND = /(?:^|\s)!`/;
/** Its anchor is in a part of the file that is not shown. */
const ALIAS = /^\*[\w-]+$/;

export function yamlFault(code: string): ExampleFault | undefined {
  const documents = code.split(DOCUMENT_START);
  // Markdown follows, and the programs that read frontmatter forgive much.
  if (FRONTMATTER.test(code) && code.match(/^---/gm)?.length !== 1) return undefined;
  let start = 0;
  for (const document of documents) {
    const fault = faultIn(document);
    if (fault) return { ...fault, span: shift(fault.span, start) };
    start += document.length;
  }
  return undefined;
}

function faultIn(document: string): ExampleFault | undefined {
  const { fault } = parseYaml(document);
  if (fault?.excess) throw new LimitExceeded(fault.excess);
  if (!fault || ALIAS.test(document.slice(fault.span.start, fault.span.end))) return undefined;
  const line = lineAround(document, fault.span.start);
  const written = document.slice(line.start, line.end);
  if ([PLACEHOLDER, BLANK_TO_FILL, INLINE_COMMAND].some((sign) => sign.test(written)))
    return undefined;
  const lines = structureOf(document);
  if (isCutOut(lines) || areNotes(lines) || areAlternatives(document)) return undefined;
  if (!document.includes('\t') && failsAgain(document, line)) return undefined;
  const invisible = INVISIBLE.exec(document);
  if (invisible)
    return {
      span: spanAt(invisible.index, 1),
      problem: 'it holds invisible characters, the first here',
    };
  const problem = fault.problem.includes('compact mappings')
    ? 'a value that holds ": " needs quotes, or the next line is indented too far'
    : fault.problem.replace(/^./, (first) => first.toLowerCase());
  return { span: fault.span, problem };
}

/** The lines without comments, strings and blocks of text. */
function structureOf(document: string): string[] {
  const lines: string[] = [];
  for (const written of withoutStrings(document).split('\n')) {
    const line = written.replace(/(?:^|\s)#.*/, '').trimEnd();
    const last = lines.at(-1) ?? '';
    const isText = BLOCK_TEXT.test(last) && indentOf(line) > indentOf(last);
    if (line !== '' && !isText) lines.push(line);
  }
  return lines;
}

/** It starts deep inside a file, or ends in the middle of a list. */
function isCutOut(lines: string[]): boolean {
  const startsDeep = lines.some((line) => indentOf(line) < indentOf(lines[0] ?? ''));
  return startsDeep || /[}\]],$/.test(lines.at(-1) ?? '');
}

/** An outline for people is often labelled YAML for its colours, and no program will read it. */
function areNotes(lines: string[]): boolean {
  if (!lines.some((line) => /[:[{-]/.test(line))) return true;
  return lines.some(
    (line) => !DATA_LINE.test(line) || (SHORTHAND.test(line) && !line.includes('[')),
  );
}

/** A slip is made once. Notes break the rules again in a later paragraph. */
function failsAgain(document: string, line: Span): boolean {
  const gap = document.slice(line.end).search(/\n\r?\n/);
  if (gap === -1) return false;
  const paragraphs = document.slice(line.end + gap).split(/\n\r?\n/);
  return paragraphs.some((paragraph) => parseYaml(paragraph).fault);
}

function indentOf(line: string): number {
  return line.search(/\S/);
}

/** Separate snippets, each of which parses, with a blank line and a comment between them. */
function areAlternatives(document: string): boolean {
  return document.split(/\n\r?\n(?=#)/).every((snippet) => !parseYaml(snippet).fault);
}
