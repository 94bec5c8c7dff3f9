// Frontmatter as Claude Code reads it: YAML, then one retry with awkward values put in quotes.
import { applyEdits, originalOffset, type TextEdit } from '../syntax/edit.ts';
import { isUtf16, type DecodedText } from '../syntax/encoding.ts';
import { spanAt, type Span } from '../syntax/span.ts';
import { mapNode, type MapNode } from '../syntax/tree.ts';
import { parseYaml, type YamlFault } from '../syntax/yaml.ts';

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
  const retried = strict.fault !== undefined;
  const { root, fault } = retried ? parseWithRepairs(yaml, start) : strict;
  if (root?.type === 'map') return { ...found, state: 'parsed', fields: root, retried };
  if (root?.type === 'null') return { ...found, state: 'parsed', retried };
  const notFields = { span: root?.span ?? found.block, problem: 'It holds no "key: value" lines' };
  return { ...found, state: 'dropped', retried, fault: fault ?? notFields };
}

function parseWithRepairs(yaml: string, start: number): ReturnType<typeof parseYaml> {
  const edits = [...tabsToSpaces(yaml), ...quotedValues(yaml)].sort(
    (a, b) => a.span.start - b.span.start,
  );
  return parseYaml(applyEdits(yaml, edits), (offset) => start + originalOffset(edits, offset));
}

function tabsToSpaces(yaml: string): TextEdit[] {
  return [...yaml.matchAll(/^\t+/gm)].map(({ index, 0: tabs }) => ({
    span: spanAt(index, tabs.length),
    text: '  '.repeat(tabs.length),
  }));
}

function quotedValues(yaml: string): TextEdit[] {
  return [...yaml.matchAll(SIMPLE_FIELD)].flatMap(({ index, 1: key = '', 2: value = '' }) => {
    if (!NEEDS_QUOTES.test(value) || isQuoted(value) || isFlowList(value)) return [];
    return [{ span: spanAt(index + key.length, value.length), text: JSON.stringify(value) }];
  });
}

function isQuoted(value: string): boolean {
  return /^(["']).*\1$/.test(value);
}

function isFlowList(value: string): boolean {
  return value.startsWith('[') && value.endsWith(']') && parseYaml(value).root?.type === 'list';
}
