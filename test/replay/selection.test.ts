import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import type { Case } from '../../scripts/dev/cases.ts';
import type { Replay } from '../../scripts/replay/report.ts';
import { inProject } from '../support/cli.ts';
import { hooksJson, type Trial } from '../support/replay.ts';
import { PRE, PROJECT, tried } from './trials.ts';

const USER = '~/.claude/settings.json';
const MANAGED = '~/managed/managed-settings.json';
const guard = (rest?: object) => hooksJson('PreToolUse', ['exit 2'], rest);
const frontmatter = (event: string) =>
  `---\nname: ship\ndescription: Ships.\nhooks: { ${event}: [{ hooks: [{ type: command, command: exit 2 }] }] }\n---\nShip.\n`;
const fates = ({ hooks }: Replay) =>
  hooks.map((hook) => `${hook.scope} ${hook.status === 'skipped' ? hook.cause : hook.status}`);

describe('which hooks count', () => {
  // prettier-ignore
  test.for<[string, Case['files'], Partial<Trial>, string[]]>([
    ['a copy in another file', { [PROJECT]: guard(), [USER]: guard() }, {}, ['project ran', 'user duplicate']],
    ['a void file', { [PROJECT]: guard({ model: 4 }), [USER]: guard() }, {}, ['project void-file', 'user ran']],
    ['a misspelt event', { [PROJECT]: hooksJson('preToolUse', ['true']) }, {}, ['project event']],
    ['a malformed sibling', { [PROJECT]: hooksJson('Stop', ['true', { command: 'x', timeout: '5' }]) },
      { event: 'Stop' }, ['project ran', 'project malformed']],
    ['a missed "if"', { [PROJECT]: hooksJson('PreToolUse', [{ command: 'true', if: 'Bash(git *)' }]) }, {}, ['project if']],
    ['disableAllHooks', { [PROJECT]: guard({ disableAllHooks: true }), [MANAGED]: guard() }, {},
      ['managed ran', 'project disabled']],
    ['disableAllHooks overridden', { [USER]: '{"disableAllHooks":true}',
      '.claude/settings.local.json': guard({ disableAllHooks: false }) }, {}, ['local ran']],
    ['disableAllHooks in a void file', { [PROJECT]: '{"disableAllHooks":true,}', [USER]: guard() }, {}, ['user ran']],
    ['allowManagedHooksOnly', { [PROJECT]: guard(), '~/managed/managed-settings.d/a.json': '{"allowManagedHooksOnly":true}' },
      {}, ['project disabled']],
    ['a URL that is not allowed', { [PROJECT]: hooksJson('PreToolUse', [{ type: 'http', url: 'http://hooks.invalid/' }],
      { allowedHttpHookUrls: [] }) }, {}, ['project disabled']],
    ['the plugin in this folder', { '.claude-plugin/plugin.json': '{"name":"kit"}', 'hooks/hooks.json': guard(), [PROJECT]: guard() },
      {}, ['project ran', 'plugin ran']],
    ['a plugin that does not load', { '.claude-plugin/plugin.json': '{"name":"a b"}', 'hooks/hooks.json': guard() },
      {}, ['plugin void-file']],
    ['an idle skill', { '.claude/skills/ship/SKILL.md': frontmatter('PreToolUse') }, {}, ['skill inactive']],
    ['an active skill', { '.claude/skills/ship/SKILL.md': frontmatter('PreToolUse') }, { skill: 'ship' }, ['skill ran']],
    ["an agent's Stop", { '.claude/agents/ship.md': frontmatter('Stop') }, { event: 'SubagentStop', agent: 'ship' }, ['agent ran']],
  ])('%s', async ([, files, trial, expected]) => {
    expect(fates(await tried(files, { ...PRE, ...trial }))).toEqual(expected);
  });

  test.for([
    [true, undefined, ['plugin ran']],
    [false, undefined, []],
    [true, '/another/project', []],
  ] as const)('an installed plugin, enabled: %s, for %s', async ([isOn, projectPath, expected]) => {
    const files = { '~/kit/hooks/hooks.json': guard() };
    await inProject(files, ({ home }) => {
      const plugins = { 'kit@shop': [{ installPath: join(home, 'kit'), projectPath }] };
      const installed = {
        [USER]: JSON.stringify({ enabledPlugins: { 'kit@shop': isOn } }),
        '~/.claude/plugins/installed_plugins.json': JSON.stringify({ version: 2, plugins }),
      };
      return tried(installed, PRE).then((report) => expect(fates(report)).toEqual(expected));
    });
  });

  test('a file that does not parse is named', async () => {
    const { faults } = await tried({ [PROJECT]: '{"hooks": {' }, PRE);
    expect(faults).toMatchObject([{ rule: 'json-syntax', file: PROJECT }]);
  });
});
