// What the rules about a single permission entry share: the wording, the fix, and when to keep quiet.
import { covers } from '../../../host/permission-coverage.ts';
import { parsePermissionRule } from '../../../host/permission-rule.ts';
import { quote, series } from '../../../syntax/phrases.ts';
import { lineAround, lineEndOf } from '../../../syntax/span.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { replace, unsafe, type Fix } from '../../fix.ts';
import { defineRule, type Rule } from '../../rule.ts';
import { comparable, permissionEntries, type PermissionEntry } from '../../subjects/permissions.ts';

export interface Flaw {
  /** Follows "This rule denies nothing: ", and may go on to a second sentence. */
  why: string;
  /** In place of "This rule denies nothing". */
  outcome?: string;
  /** The rules that the author meant. */
  meant?: string[] | undefined;
  isGuess?: boolean;
}

export interface EntryRule extends Rule {
  diagnose: (entry: PermissionEntry, setup: Setup) => Flaw | undefined;
}

interface EntryRuleDefinition extends Omit<EntryRule, 'run' | 'loses'> {
  /** Rules that explain an entry better. `supersedes` will not do: one line holds many entries. */
  yieldsTo?: EntryRule[];
}

const OUTCOMES = {
  allow: 'This rule allows nothing',
  ask: 'This rule never asks',
  deny: 'This rule denies nothing',
};

const MAY_HOLD_SECRET = /=|@|bearer|password|[a-z\d]{20}/i;
const READ_INSIDE_PROJECT = /^Read\((?!\/[/$]|~)/;

export function defineEntryRule({
  diagnose,
  yieldsTo = [],
  ...info
}: EntryRuleDefinition): EntryRule {
  const rule = defineRule({
    ...info,
    loses: 'protection',
    on: permissionEntries,
    check(entry, { report, setup }) {
      const flaw = diagnose(entry, setup);
      if (!flaw || isHarmless(entry, flaw)) return;
      if (yieldsTo.some((other) => other.diagnose(entry, setup))) return;
      report({
        file: entry.file,
        at: entry.span ?? entry.node.span,
        message: `${flaw.outcome ?? OUTCOMES[entry.effect]}: ${flaw.why}.${adviceFor(flaw)}`,
        loses: entry.effect === 'allow' ? 'detail' : 'protection',
        fix: rewrite(entry, flaw),
      });
    },
  });
  return { ...rule, diagnose };
}

/** Whether another entry already does what the rule `text` would do in this one's place. */
export function isDoneByPeer(entry: PermissionEntry, text: string): boolean {
  const wanted = { ...parsePermissionRule(text), effect: entry.effect };
  return comparable(entry.peers).some(
    (peer) =>
      peer.text !== entry.text &&
      (peer.effect === entry.effect || (peer.effect === 'deny' && entry.effect === 'ask')) &&
      covers(peer, wanted),
  );
}

/** A dead entry breaks nothing when its job is done anyway. */
function isHarmless(entry: PermissionEntry, { meant }: Flaw): boolean {
  const needsNoRule = (text: string): boolean =>
    entry.effect === 'allow' && READ_INSIDE_PROJECT.test(text);
  return meant?.every((text) => needsNoRule(text) || isDoneByPeer(entry, text)) ?? false;
}

function adviceFor({ meant, isGuess }: Flaw): string {
  if (!meant || meant.some((text) => MAY_HOLD_SECRET.test(text))) return '';
  const shown = meant.length > 3 ? [...meant.slice(0, 2).map(quote), 'so on'] : meant.map(quote);
  return isGuess ? ` Did you mean ${series(shown)}?` : ` Write ${series(shown)}.`;
}

function rewrite(entry: PermissionEntry, { meant, isGuess }: Flaw): Fix | undefined {
  const { file, span, scope, effect } = entry;
  if (!meant || !span) return undefined;
  const before = file.text.slice(lineAround(file.text, span.start).start, span.start);
  const gap = before.trim() === '' ? lineEndOf(file.text) + before : ' ';
  const source =
    scope === 'frontmatter'
      ? meant.join(', ')
      : meant.map((text) => JSON.stringify(text)).join(`,${gap}`);
  const fix = replace(file, span, source);
  return isGuess || effect === 'allow' ? unsafe(fix) : fix;
}
