// What the rules about a single permission entry share: the wording, the fix, and when to keep quiet.
import { quote, series } from '../../../syntax/phrases.ts';
import { lineAround, lineEndOf } from '../../../syntax/span.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { replace, unsafe, type Fix } from '../../fix.ts';
import { defineRule, type Rule, type Severity } from '../../rule.ts';
import {
  isRedundantRule,
  overrulesAllowRule,
  permissionEntries,
  settingsPermissions,
  type PermissionEntry,
} from '../../subjects/permissions.ts';

export interface Flaw {
  /** Follows "This rule denies nothing: ", and may go on to a second sentence. */
  why: string;
  /** In place of "This rule denies nothing". */
  outcome?: string;
  /** The rules that the author meant. */
  meant?: string[] | undefined;
  isGuess?: boolean;
  /** The fix is right, but has effects beyond what was written. */
  isUnsafe?: boolean;
  severity?: Severity | undefined;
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

/** Claude Code saves a command that has a multi-line argument cut off like this. */
const CUT_OFF_COMMAND = /^Bash\(.*( -[cem]| --(body|eval|message)|["']) :\*\)$/s;
/** Other shapes in which it saves an approval: an exact command, a directory or a slash command. */
const SAVED_APPROVAL = /^(Bash\(([^*,:|]*|:\*)\)|Read\(\/.*\*\*\)|SlashCommand\(.*\))$/;

/** A core tool as a whole, or a path outside the project that may contain the project. */
const MAY_BLOCK_ALL_WORK =
  /^(Bash|Edit|Grep|Read|Write)(\([*/]*\))?$|^(Read|Edit)\((?!.*\/\.\w)(~|\/\/(?!etc|proc|sys))/;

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
      if (!flaw || isHarmless(entry, flaw, setup)) return;
      if (yieldsTo.some((other) => other.diagnose(entry, setup))) return;
      const cause = `${flaw.outcome ?? OUTCOMES[entry.effect]}: ${flaw.why}.`;
      report({
        file: entry.file,
        at: entry.span ?? entry.node.span,
        message: cause + adviceFor(flaw),
        cause,
        severity: severityOf(entry, flaw),
        loses: entry.effect === 'allow' ? 'detail' : 'protection',
        fix: rewrite(entry, flaw),
      });
    },
  });
  return { ...rule, diagnose };
}

/** Whether other entries, or Claude Code's defaults, do what the rule `text` would in this one's place. */
export function isAlreadyDone(entry: PermissionEntry, text: string, setup: Setup): boolean {
  const inherited = entry.scope === 'frontmatter' ? settingsPermissions(setup) : [];
  const others = [...entry.peers, ...inherited].filter((peer) => peer.text !== entry.text);
  return isRedundantRule(text, entry.effect, others, setup);
}

/** A dead entry breaks nothing when its job is done anyway. */
function isHarmless(entry: PermissionEntry, { meant }: Flaw, setup: Setup): boolean {
  // A pattern that was not understood could be any call of its tool, outside the project too.
  const wanted = meant ?? (entry.content === undefined ? undefined : [`${entry.tool}(//**)`]);
  return wanted?.every((text) => isAlreadyDone(entry, text, setup)) ?? false;
}

/** A dead allow rule in the personal file costs one prompt, whose answer saves a working rule. */
function severityOf({ effect, scope, text }: PermissionEntry, flaw: Flaw): Severity | undefined {
  if (effect !== 'allow') return flaw.severity;
  if (CUT_OFF_COMMAND.test(text)) return 'suggestion';
  if (scope !== 'local') return flaw.severity;
  return SAVED_APPROVAL.test(text) ? 'suggestion' : (flaw.severity ?? 'warning');
}

function adviceFor({ meant, isGuess }: Flaw): string {
  if (!meant || meant.some((text) => MAY_HOLD_SECRET.test(text))) return '';
  const shown = meant.length > 3 ? [...meant.slice(0, 2).map(quote), 'so on'] : meant.map(quote);
  return isGuess ? ` Did you mean ${series(shown)}?` : ` Write ${series(shown)}.`;
}

function rewrite(entry: PermissionEntry, { meant, isGuess, isUnsafe }: Flaw): Fix | undefined {
  const { file, span, scope, effect, peers } = entry;
  if (!meant || !span) return undefined;
  // Which of two contradicting rules to keep is the author's choice.
  if (effect !== 'allow' && meant.some((text) => overrulesAllowRule(text, peers))) return undefined;
  const before = file.text.slice(lineAround(file.text, span.start).start, span.start);
  const gap = before.trim() === '' ? lineEndOf(file.text) + before : ' ';
  const source =
    scope === 'frontmatter'
      ? meant.join(', ')
      : meant.map((text) => JSON.stringify(text)).join(`,${gap}`);
  const fix = replace(file, span, source);
  const mayBlockAllWork = meant.some((text) => MAY_BLOCK_ALL_WORK.test(text));
  return isGuess || isUnsafe || effect === 'allow' || mayBlockAllWork ? unsafe(fix) : fix;
}
