// Frontmatter as Claude Code reads it: YAML, then one retry with awkward values put in quotes.
import { applyEdits, originalOffset, type TextEdit } from '../syntax/edit.ts';
import { isUtf16, type DecodedText } from '../syntax/encoding.ts';
import { spanAt, type Span } from '../syntax/span.ts';
import { mapNode, type MapNode } from '../syntax/tree.ts';
import { parseYaml, type ParsedYaml, type YamlFault } from '../syntax/yaml.ts';

export interface Frontmatter {
  /** `dropped`: a block is there, but it does not parse and every field is lost. */
  state: 'absent' | 'parsed' | 'dropped';
  /** Empty unless the state is `parsed`. */
  fields: MapNode;
  /** The text between the fences. */
  block: Span | undefined;
  bodyStart: number;
  /** Whether strict YAML failed, so that values were put in quotes. */
  retried: boolean;
  /** Why the retry failed too. */
  fault: YamlFault | undefined;
}

/** The block ends at the next three dashes, even in the middle of a line. */
const FENCED_BLOCK = /^---[^\S\n]*\n([\s\S]*?)---[^\S\n]*\n?/d;
const SIMPLE_FIELD = /^([a-zA-Z_-]+:[ \t]+)(\S.*)$/gm;
const NEEDS_QUOTES = /[[\]{}*&#!|>%@`]|: /;
/** A comment, a tag, an anchor, an alias, a block, quotes, a map, or a list that is left open. */
const MAY_BE_YAML = /(?:^|\s)#|^[!&>|"']|^\*[\w-]+(?:\s|$)|^\[.*[^\]]$|^\{(?:[^}]*|.*\})$/;

const NO_FIELDS = mapNode(spanAt(0), []);

export function readFrontmatter({ text, encoding }: DecodedText): Frontmatter {
  const match = isUtf16(encoding) ? null : FENCED_BLOCK.exec(text);
  const [start, end] = match?.indices?.[1] ?? [];
  const empty = { fields: NO_FIELDS, retried: false, fault: undefined };
  if (!match || start === undefined || end === undefined) {
    return { ...empty, state: 'absent', block: undefined, bodyStart: 0 };
  }

  const found = { ...empty, block: { start, end }, bodyStart: match[0].length };
  const yaml = text.slice(start, end);
  const strict = parseYaml(yaml, (offset) => start + offset);
  const retried = strict.fault !== undefined && !strict.fault.excess;
  const { root, fault } = retried ? retry(yaml, start) : strict;
  if (root?.type === 'map') return { ...found, state: 'parsed', fields: root, retried };
  if (root?.type === 'null') return { ...found, state: 'parsed', retried };
  const notFields = { span: root?.span ?? found.block, problem: 'It holds no "key: value" lines' };
  return { ...found, state: 'dropped', retried, fault: fault ?? notFields };
}

function retry(yaml: string, start: number): ParsedYaml {
  const parseWith = (edits: TextEdit[]): ParsedYaml =>
    parseYaml(applyEdits(yaml, edits), (offset) => start + originalOffset(edits, offset));
  const tabs = tabsToSpaces(yaml);
  const values = awkwardValues(yaml);
  const quotes = values.map(({ span, text }) => ({ span, text: JSON.stringify(text) }));
  const repairs = [...tabs, ...quotes].sort((a, b) => a.span.start - b.span.start);
  if (!yaml.includes('\r\n')) return parseWith(repairs);

  // With CRLF line ends, quoting is a last resort, and one doubtful value rules it out.
  const unquoted = parseWith(tabs);
  const isDoubtful = values.some(({ text }) => MAY_BE_YAML.test(text.trimEnd()));
  return unquoted.fault && !isDoubtful ? parseWith(repairs) : unquoted;
}

function tabsToSpaces(yaml: string): TextEdit[] {
  return [...yaml.matchAll(/^\t+/gm)].map(({ index, 0: tabs }) => ({
    span: spanAt(index, tabs.length),
    text: '  '.repeat(tabs.length),
  }));
}

function awkwardValues(yaml: string): { span: Span; text: string }[] {
  return [...yaml.matchAll(SIMPLE_FIELD)]
    .map(({ index, 1: key = '', 2: text = '' }) => ({
      span: spanAt(index + key.length, text.length),
      text,
    }))
    .filter(({ text }) => NEEDS_QUOTES.test(text) && !isDelimited(text));
}

/** Wrapped in quotes, or a whole quoted string or `[list]` with at most a comment after it. */
function isDelimited(value: string): boolean {
  if (/^(["']).*\1$/.test(value)) return true;
  const type = /^["'[]/.test(value) ? parseYaml(value).root?.type : undefined;
  return type === 'string' || type === 'list';
}
