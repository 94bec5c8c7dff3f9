// The values that Claude Code does not accept for a field with a fixed set of them.
import {
  FIELD_CHOICES,
  FIELDS,
  IGNORED_IN_PLUGIN_AGENTS,
  isTrue,
  scalarText,
} from '../../../host/fields.ts';
import { oneOf } from '../../../syntax/phrases.ts';
import { nearestName, respelling } from '../../../syntax/spelling.ts';
import type { Entry } from '../../../syntax/tree.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import type { SourceFile } from '../../../workspace/disk.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { intactComponents } from '../../subjects/definitions.ts';

interface Vocabulary {
  /** What happens instead, as a clause. */
  consequence: string;
  choices: readonly string[];
  /** Also accepted, or meaning what happens without the field. */
  fine: RegExp;
  /** Words that do not work, by the choice that they stand for. */
  synonyms?: Record<string, RegExp>;
}

export interface StrayValue {
  file: SourceFile;
  entry: Entry;
  /** The consequence, as a sentence. */
  problem: string;
  /** The accepted values, in words. */
  accepted: string;
  /** The value that is plainly meant, if any. */
  meant: string | undefined;
  isGuess: boolean;
}

const OFF = /^(?:false|no?|off|0|none|never|disabled?|default|inherit|inline|main|)$/i;
const ON = /^(?:y|t|always|enabled?|ture|(?:true|yes)\W.*)$/i;

const flag = (consequence: string): Vocabulary => ({
  consequence,
  choices: ['true', 'false'],
  fine: OFF,
  synonyms: { true: ON },
});

const VOCABULARIES: Partial<Record<string, Vocabulary>> = {
  'disable-model-invocation': flag('Claude can start this by itself'),
  'force-for-plugin': flag('the style is not applied'),
  'user-invocable': {
    ...flag('this is hidden from the user'),
    fine: /^(?:false|no?|off|0|never)$/i,
  },
  context: {
    consequence: 'this runs in the main conversation',
    choices: FIELD_CHOICES.context,
    // A sentence is a note for people.
    fine: new RegExp(`${OFF.source}|\\s`, 'i'),
    synonyms: { fork: /^(?:forked|sub-?agent|isolated?|true)$/i },
  },
  effort: {
    consequence: "the session's effort applies",
    choices: FIELD_CHOICES.effort,
    fine: /^(?:low|med|medium|x?high|max|\d+|auto|default|inherit|)$/i,
    synonyms: { max: /^(?:maximum|highest)$/i, xhigh: /^(?:extra|very)[-_ ]?high$/i },
  },
  isolation: {
    consequence: 'the agent works in your own checkout',
    choices: FIELD_CHOICES.isolation,
    fine: OFF,
    synonyms: { worktree: /^(?:true|git[-_ ]worktree)$/i },
  },
  maxTurns: { consequence: 'the agent has no turn limit', choices: [], fine: /^[1-9]\d*$|^$/ },
  memory: {
    consequence: 'the agent has no memory',
    choices: FIELD_CHOICES.memory,
    fine: OFF,
    synonyms: { user: /^global$/i, project: /^(?:true|repo)$/i },
  },
  permissionMode: {
    consequence: "the agent runs in the session's mode",
    choices: FIELD_CHOICES.permissionMode,
    fine: /^(?:inherit|)$/i,
    synonyms: {
      acceptEdits: /^(?:ignore|accept|auto-?(?:accept|edit))$/i,
      bypassPermissions: /^bypass$/i,
      plan: /^read-?only$/i,
    },
  },
  shell: {
    consequence: 'inline commands run in bash',
    choices: FIELD_CHOICES.shell,
    fine: /^(?:bash|sh|powershell|)$/i,
  },
};

export const strayValues = memoize((setup: Setup): StrayValue[] =>
  intactComponents(setup).flatMap(({ file, kind, frontmatter }) =>
    frontmatter.fields.entries.flatMap((entry) => {
      const vocabulary = FIELDS[kind].includes(entry.key) ? VOCABULARIES[entry.key] : undefined;
      const isIgnored = setup.kind === 'plugin' && IGNORED_IN_PLUGIN_AGENTS.includes(entry.key);
      return vocabulary && !isIgnored ? judge(file, entry, vocabulary) : [];
    }),
  ),
);

function judge(file: SourceFile, entry: Entry, vocabulary: Vocabulary): StrayValue[] {
  const { consequence, choices, fine, synonyms = {} } = vocabulary;
  const text = scalarText(entry.value)?.trim() ?? '';
  if (choices.includes(text) || fine.test(text)) return [];
  if (choices.includes('true') && isTrue(entry.value)) return [];
  const exact = respelling(text, choices);
  const synonym = Object.entries(synonyms).find(([, words]) => words.test(text))?.[0];
  const meant = exact ?? synonym ?? nearestName(text, choices);
  // A misspelled "false" or "default" does what it says.
  if (meant === 'false' || meant === 'default') return [];
  return [
    {
      file,
      entry,
      problem: `Claude Code does not accept this ${entry.key} value, so ${consequence}.`,
      accepted: choices.length > 0 ? oneOf(choices) : 'a whole number above 0',
      meant,
      isGuess: exact === undefined,
    },
  ];
}
