import { DEAD_KEYS, RESTRICTED_KEYS, USER_ONLY_MODES } from '../../host/settings/keys.ts';
import { choicesAt, keysAt } from '../../host/settings/schema-lookup.ts';
import { json, list, type Topic } from '../topic.ts';

const restricted = new Set(RESTRICTED_KEYS.flatMap(({ keys }) => [...keys]));

/** The keys at `path` that any settings file may hold, each with its choices. */
function usableKeys(path: string[]): string[] {
  return keysAt(path)
    .filter((key) => !restricted.has([...path, key].join('.')))
    .map((key) => {
      const choices = choicesAt([...path, key]).join('|');
      return choices ? `${key} (${choices})` : key;
    });
}

function nestedLines(path: string[]): string[] {
  return keysAt(path).flatMap((key) => {
    const inner = [...path, key];
    const keys = usableKeys(inner);
    return keys.length > 0
      ? [`In \`${inner.join('.')}\`: ${list(keys)}.`, ...nestedLines(inner)]
      : [];
  });
}

export const settings: Topic = {
  name: 'settings',
  aliases: ['setting'],
  pages: ['settings'],
  parts: {
    Where: [
      'Strongest first: managed settings, `.claude/settings.local.json` (personal, out of git), `.claude/settings.json` (the team), `~/.claude/settings.json`.',
      'Hooks and permission lists add up across the files, and `env` merges by key. An empty list clears nothing.',
      'Not read: `.claude/config.json`, or a `settings.json` in the root of the project.',
      'See also the topics permissions and hooks.',
    ],
    Keys: [`Top level: ${list(usableKeys([]).sort())}.`, ...nestedLines([])],
    'Keys that count only in some files': RESTRICTED_KEYS.map(
      ({ keys, home }) => `Only in ${home}: ${list(keys)}.`,
    ),
    'Keys that do not exist': [...DEAD_KEYS].map(([key, instead]) => `\`${key}\`: ${instead}`),
    Traps: [
      'A comment or a trailing comma silently voids the whole file, deny rules included.',
      'So does a wrong type for most keys: `"true"` for a boolean, a string for a list, `statusLine` as a string, `enabledPlugins` as a list (write `{ "plugin@marketplace": true }`).',
      'Unknown keys are ignored, as are `allow`, `deny` and `defaultMode` outside `permissions`. Of two equal keys the last wins.',
      '`env` expands nothing: `"PATH": "./bin:$PATH"` breaks every hook.',
      `A project cannot set \`defaultMode\` to ${USER_ONLY_MODES.join(' or ')}.`,
      'Writing under `.claude/` asks the user, whatever the allow rules say.',
    ],
  },
  example: {
    '.claude/settings.json': json({
      env: { NODE_ENV: 'development' },
      permissions: { deny: ['Read(.env)'] },
    }),
  },
};
