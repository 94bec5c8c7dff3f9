// Why an alternative of a matcher matches nothing, and what was meant.
import { matcherMatches } from '../../../host/hook-matcher.ts';
import { isMcpName, RETIRED_TOOLS } from '../../../host/tools.ts';
import { nearestName, respelling } from '../../../syntax/spelling.ts';
import { covers, TOOL_NAMES, type Matcher, type Part } from './matchers.ts';

export type Fault = 'case' | 'name' | 'separator' | 'arguments' | 'mcp-server' | 'unknown';

export interface Diagnosis {
  fault: Fault;
  /** The text that should stand in the part's place. For `arguments`, the tool's name. */
  wanted?: string | undefined;
}

/** What other tools call them, and the labels that Claude Code shows for them. */
const TOOL_SYNONYMS: [RegExp, string][] = [
  [/^(shell|terminal|run_?(shell_?)?command|bash_?tool)$/i, 'Bash'],
  [/^(update|edit_?(file|tool)|file_?edit|str_?replace\w*|apply_?patch)$/i, 'Edit'],
  [/^(create|(create|write)_?file|file_?write|write_?tool)$/i, 'Write'],
  [/^(read_?(file|tool)|file_?read)$/i, 'Read'],
  [/^fetch$/i, 'WebFetch'],
  [/^sub_?agent$/i, 'Agent'],
];

const SEPARATORS = /\s(?:or|and)\s|\\\||[\s,;/&"'`]|^\{|\}$/i;
const TOOL_THEN_MORE = /^\^?([A-Za-z]+)(?:\\?[:( [.]|\s)/;
const FILE_OR_COMMAND = /\\\.|\w[/ ]|\.([jt]sx?|py|md|json|ya?ml|env|go|rs|sh|txt|css|html|sql)$/;

export function diagnose(matcher: Matcher, part: Part): Diagnosis | undefined {
  const { subject } = matcher;
  const names = subject === 'tool' ? TOOL_NAMES : typeof subject === 'string' ? [] : subject;
  if (names.length === 0 || names.some((name) => partMatches(matcher, part, name)))
    return undefined;
  return (
    separated(part, names) ??
    misnamed(matcher, part, names) ??
    (subject === 'tool' ? deadForTools(matcher, part) : deadForValues(part, names))
  );
}

function partMatches({ form, event }: Matcher, { text, isAnchored }: Part, name: string): boolean {
  if (form === 'list') return text === name;
  return matcherMatches(event, `${isAnchored ? '^' : ''}(?:${text})`, name);
}

/** The name in a part such as `^Bash$` or `Bash.*`. */
export function bare(text: string): string {
  return text.replace(/^\^|(\.?\*|\$)$/g, '');
}

function separated({ text }: Part, names: readonly string[]): Diagnosis | undefined {
  if (!SEPARATORS.test(text) || /[[(]|\{\d/.test(text)) return undefined;
  const pieces = text.split(SEPARATORS).filter(Boolean);
  const isName = (piece: string): boolean => names.includes(bare(piece)) || isMcpName(bare(piece));
  if (pieces.length === 0 || !pieces.every((piece) => isName(piece) || RETIRED_TOOLS.has(piece)))
    return undefined;
  return { fault: 'separator', wanted: pieces.join('|') };
}

function misnamed(matcher: Matcher, part: Part, names: readonly string[]): Diagnosis | undefined {
  const name = bare(part.text);
  if (!/^[\w -]+$/.test(name) || isMcpName(name)) return undefined;
  const isTool = matcher.subject === 'tool';
  const successor = isTool ? successorOf(name) : undefined;
  const respelled = respelling(name, names);
  const meant = respelled ?? successor ?? nearestName(name, names);
  if (meant === undefined) return undefined;
  // Unanchored, "write" may be meant for an MCP tool such as mcp__files__write_file.
  const mayBeMcp = isTool && !part.isAnchored && !/^bash$|^[A-Z]/.test(name);
  // Beside a name that works, it may be kept for an older build or another product.
  const mayBeKept = successor !== undefined && names.some((other) => covers(matcher, other));
  const fault = mayBeMcp || mayBeKept ? 'unknown' : respelled ? 'case' : 'name';
  return { fault, wanted: part.text.replace(name, meant) };
}

function successorOf(name: string): string | undefined {
  const retired = respelling(name, RETIRED_TOOLS.keys()) ?? name;
  return RETIRED_TOOLS.get(retired) ?? TOOL_SYNONYMS.find(([pattern]) => pattern.test(name))?.[1];
}

function deadForTools({ form }: Matcher, { text }: Part): Diagnosis | undefined {
  if (form === 'list' && /^mcp(__(?:(?!__).)*(__)?)?$/.test(text)) {
    return { fault: 'mcp-server', wanted: `${text.replace(/__$/, '')}__.*` };
  }
  if (text.includes('mcp')) return undefined;
  const leading = TOOL_THEN_MORE.exec(text)?.[1] ?? '';
  const tool = TOOL_NAMES.includes(leading) ? leading : respelling(leading, TOOL_NAMES);
  // An MCP tool may have a name such as "read_file", but none has a capital where "Read" does.
  if (tool && (tool === leading || text.includes('('))) return { fault: 'arguments', wanted: tool };
  if (RETIRED_TOOLS.has(leading)) return undefined;
  if (FILE_OR_COMMAND.test(text) && !/[[?]/.test(text)) return { fault: 'arguments' };
  return form === 'list' ? { fault: 'unknown' } : undefined;
}

function deadForValues({ text }: Part, values: readonly string[]): Diagnosis {
  const completions = values.filter((value) => value.startsWith(text) || text.startsWith(value));
  if (completions.length === 1) return { fault: 'name', wanted: completions[0] };
  return { fault: TOOL_NAMES.includes(text) ? 'name' : 'unknown' };
}
