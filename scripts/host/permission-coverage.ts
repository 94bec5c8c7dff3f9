// Whether one permission rule matches every call that another does. In doubt the answer is no.
import { isWholeTool, matchesBashCommand, matchesWildcards } from './permission-rule.ts';
import type { PermissionRule } from './permission-rule.ts';
import { isReadOnlyCommand } from './read-only-commands.ts';
import { isMcpName, TOOL_ALIASES, UNPROMPTED_TOOLS } from './tools.ts';

export type PermissionEffect = 'allow' | 'ask' | 'deny';

export interface ListedRule extends PermissionRule {
  effect: PermissionEffect;
}

const ANY_DEPTH = '**';

export function covers(broad: ListedRule, narrow: ListedRule): boolean {
  if (!broad.wellFormed || !narrow.wellFormed || broad.content === '') return false;
  if (isWholeTool(broad)) return coversTool(broad, narrow);
  if (broad.content === undefined || narrow.content === undefined) return false;

  const alsoStopsWrites =
    broad.effect === 'deny' && broad.tool === 'Read' && narrow.tool === 'Edit';
  if (currentName(broad) !== currentName(narrow) && !alsoStopsWrites) return false;
  if (broad.content === narrow.content) return true;
  if (broad.tool === 'Bash') return coversCommand(broad.content, narrow.content);
  if (broad.tool === 'Read' || broad.tool === 'Edit') return coversPath(broad, narrow);
  return broad.content.startsWith('domain:*') && matchesWildcards(broad.content, narrow.content);
}

/** Commands that write with some arguments, and lines with more than one command. */
const MAY_WRITE = /^(sed|git (branch|tag))\b|[>&|;]/;
const OUTSIDE_PROJECT = /^(\/[/$]|~|\.\.)/;

/** Whether Claude Code allows the rule's usual calls without it, in this permission mode. */
export function isAllowedByDefault(rule: PermissionRule, mode: string | undefined): boolean {
  const { tool, content = '' } = rule;
  const words = content.split(/[ :*]+/).filter(Boolean);
  if (tool === 'Bash') return isReadOnlyCommand(words) && !MAY_WRITE.test(words.join(' '));
  const isAccepted = mode === 'acceptEdits' && /^(Edit|NotebookEdit|Write)$/.test(tool);
  return (isAccepted || UNPROMPTED_TOOLS.includes(tool)) && !OUTSIDE_PROJECT.test(content);
}

function currentName({ tool }: PermissionRule): string {
  return TOOL_ALIASES.get(tool) ?? tool;
}

function coversTool(broad: ListedRule, narrow: ListedRule): boolean {
  const [name, other] = [currentName(broad), currentName(narrow)];
  // `Edit(path)` also rules the Write tool, and a bare `Edit` does not.
  if (name === 'Edit' && other === 'Edit') return isWholeTool(narrow);
  if (isMcpName(name) && broad.content !== undefined) return false;
  if (name === other) return true;
  if (/^mcp__(?:(?!__)[^*])+$/.test(name)) return other.startsWith(`${name}__`);
  const takesWildcards = broad.effect !== 'allow' || /^mcp__[^*]+__/.test(name);
  const isServer = isMcpName(other) && other.split('__').length === 2;
  return takesWildcards && matchesWildcards(name, isServer ? `${other}__*` : other);
}

/** The narrow rule's `*` is taken as text, which only a wildcard of the broad rule can match. */
function coversCommand(broad: string, narrow: string): boolean {
  return !/\*.*:\*$/.test(broad) && matchesBashCommand(broad, narrow.replace(/:\*$/, ' *'));
}

function coversPath(broad: ListedRule, narrow: ListedRule): boolean {
  const [outer, inner] = [segmentsOf(broad), segmentsOf(narrow)];
  if (outer.anchor !== inner.anchor) return false;
  // How many of the narrow rule's segments may have been matched so far, in rising order.
  let reached = [0];
  for (const segment of outer.segments) {
    const [first = Infinity] = reached;
    reached =
      segment === ANY_DEPTH
        ? [...inner.segments.keys()].filter((index) => index >= first)
        : reached
            .filter((index) => coversSegment(segment, inner.segments[index]))
            .map((index) => index + 1);
  }
  // A folder that is matched takes all that lies in it.
  return reached.length > 0;
}

function coversSegment(broad: string, narrow: string | undefined): boolean {
  return narrow !== undefined && narrow !== ANY_DEPTH && matchesWildcards(broad, narrow);
}

function segmentsOf({ content = '', effect }: ListedRule): { anchor: string; segments: string[] } {
  const anchor = /^(\/\/|~\/)/.exec(content)?.[0] ?? '';
  const path = content.slice(anchor.length).replace(/^\.\//, '').toLowerCase();
  const segments = path.split('/').filter(Boolean);
  const isOneFolder = segments.length === 2 && segments[1] === ANY_DEPTH;
  const floats = segments.length === 1 || (isOneFolder && effect !== 'allow');
  const isAnchored = anchor !== '' || path.startsWith('/');
  return { anchor, segments: floats && !isAnchored ? [ANY_DEPTH, ...segments] : segments };
}
