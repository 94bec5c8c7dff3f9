// Deny beats ask and ask beats allow, across all files and however narrow the weaker rule is.
import { basename } from 'node:path';
import { covers } from '../../../host/permission-coverage.ts';
import { lineNumberAt } from '../../../syntax/span.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { memoize } from '../../../workspace/memoize.ts';
import type { RuleContext } from '../../rule.ts';
import {
  comparable,
  settingsPermissions,
  type PermissionEntry,
} from '../../subjects/permissions.ts';

/** The entries that beat an entry of each effect. */
const strongerIn = memoize((setup: Setup) => {
  const entries = comparable(settingsPermissions(setup));
  return {
    allow: entries.filter(({ effect }) => effect !== 'allow'),
    ask: entries.filter(({ effect }) => effect === 'deny'),
  };
});

/** From the most general place to the most particular. */
const SCOPES = ['user', 'project', 'local', 'frontmatter'];

/**
 * The entry that takes every call from this one. A stricter rule in a more particular place is left
 * out: that is how a project or a person tightens what they inherit.
 */
export function overruler(
  entry: PermissionEntry,
  { setup, setups }: RuleContext,
): PermissionEntry | undefined {
  if (entry.effect === 'deny') return undefined;
  const { effect } = entry;
  const rivals = inForce(setup, setups).flatMap((source) => strongerIn(source)[effect]);
  // As in .gitignore, "!" makes an exception to the patterns before it.
  const hasExceptions = rivals.some(({ content }) => content?.startsWith('!'));
  return rivals.find(
    (rival) =>
      SCOPES.indexOf(rival.scope) <= SCOPES.indexOf(entry.scope) &&
      !(hasExceptions && /^(Read|Edit)$/.test(rival.tool)) &&
      !startsElsewhere(rival, entry) &&
      covers(rival, entry),
  );
}

/** Whether the entry can only be an attempt at an exception: it is narrower, or in a later file. */
export function isException(entry: PermissionEntry, rival: PermissionEntry): boolean {
  if (entry.effect !== 'allow' || entry.scope === 'frontmatter') return false;
  // A person may deny for themselves what the team allows.
  if (rival.scope === 'user' && entry.scope !== 'user') return false;
  return entry.scope !== rival.scope || !covers(entry, rival);
}

export function describeRival(
  entry: PermissionEntry,
  { effect, file, node, scope }: PermissionEntry,
): string {
  const line = lineNumberAt(file.text, node.span.start);
  const name = scope === 'user' ? 'your user settings' : basename(file.path);
  return `the ${effect} rule on line ${line}${file === entry.file ? '' : ` of ${name}`}`;
}

function inForce(setup: Setup, setups: readonly Setup[]): Setup[] {
  const users = setups.filter((other) => other.kind === 'user' && setup.kind === 'project');
  return [setup, ...users];
}

/** In user settings, a leading slash is not the project. */
function startsElsewhere(rival: PermissionEntry, entry: PermissionEntry): boolean {
  return rival.scope === 'user' && entry.scope !== 'user' && /^\/(?!\/)/.test(rival.content ?? '');
}
