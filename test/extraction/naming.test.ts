import { expect, test } from 'vitest';
import { inProject } from '../support/cli.ts';
import {
  ENV_FILE,
  extract,
  GITHUB,
  OTHER,
  plan,
  RANDOM,
  read,
  servers,
  settings,
  stored,
} from './extracted.ts';

const withEnv = (env: object) => ({ command: 'x', env });
const PROSE = { 'CLAUDE.md': `Use ${GITHUB}.` };
const TWO = servers({ a: withEnv({ API_KEY: RANDOM }), b: withEnv({ API_KEY: OTHER }) });

test.each<[string, Record<string, string>, string[]]>([
  ["the vendor's usual name", PROSE, ['GITHUB_TOKEN']],
  ['the name of the same value in .env', { ...PROSE, '.env': `CI_PAT="${GITHUB}"` }, ['CI_PAT']],
  [
    'a name from the example',
    { ...PROSE, '.env.example': 'GITHUB_PAT=\nGITHUB_ORG=' },
    ['GITHUB_PAT'],
  ],
  ['no name that has another value', { ...PROSE, [ENV_FILE]: 'GITHUB_TOKEN=a' }, ['PROJECT_TOKEN']],
  [
    'a name of its own for a webhook',
    { 'CLAUDE.md': `https://hooks.slack.com/services/T0A1/B0C2/${RANDOM}` },
    ['SLACK_WEBHOOK_TOKEN'],
  ],
  ['the key', servers({ a: withEnv({ MAPS_API_KEY: RANDOM }) }), ['MAPS_API_KEY']],
  ['the server, where the key says little', TWO, ['A_API_KEY', 'B_API_KEY']],
  ['the flag', servers({ 'my-db': { command: 'x', args: ['--token', RANDOM] } }), ['MY_DB_TOKEN']],
  [
    'a name of its own for a part of a URL',
    servers({ a: withEnv({ DATABASE_URL: `postgres://u:${RANDOM}@db.acme.io` }) }),
    ['DATABASE_PASSWORD'],
  ],
  [
    'two names for two values under one key',
    servers({ a: withEnv({ MAPS_TOKEN: RANDOM }), b: withEnv({ MAPS_TOKEN: OTHER }) }),
    ['MAPS_TOKEN', 'B_MAPS_TOKEN'],
  ],
  [
    'no name that another server takes from the shell',
    servers({ a: withEnv({ MAPS_TOKEN: '${MAPS_TOKEN}' }), b: withEnv({ MAPS_TOKEN: OTHER }) }),
    ['B_MAPS_TOKEN'],
  ],
  [
    "no name that would change Claude Code's own account",
    servers({ a: withEnv({ ANTHROPIC_API_KEY: RANDOM }) }),
    ['A_ANTHROPIC_API_KEY'],
  ],
  [
    'both names that settings give one value',
    settings({ env: { GH_TOKEN: GITHUB, GITHUB_TOKEN: GITHUB } }),
    ['GH_TOKEN', 'GITHUB_TOKEN'],
  ],
])('proposes %s', (_, files, names) =>
  inProject(files, (layout) => {
    expect(plan(layout).moved.map(({ variable }) => variable)).toEqual(names);
  }),
);

test('one value is one variable, even where nothing gives it away', () =>
  inProject(
    { ...servers({ a: withEnv({ MAPS_TOKEN: RANDOM }) }), 'CLAUDE.md': `Use ${RANDOM}.` },
    (layout) => {
      expect(extract(layout).moved).toHaveLength(1);
      expect(read(layout, 'CLAUDE.md')).toBe('Use $MAPS_TOKEN.');
    },
  ));

test('items are skipped and renamed by id, and the same flags can be given again', () =>
  inProject(TWO, (layout) => {
    const [first = '', second = ''] = plan(layout).moved.map(({ id }) => id);
    const choices = { rename: [`${first}=MINE`], skip: [second] };
    extract(layout, choices);
    expect(stored(layout)).toEqual({ MINE: RANDOM });
    expect(read(layout, '.mcp.json')).toContain(OTHER);
    expect(plan(layout, choices).writes).toBeUndefined();
  }));

test.each([
  [{ skip: ['nope'] }, 'names no item'],
  [{ rename: ['A_API_KEY=1x'] }, 'takes <item>=<NAME>'],
  [{ rename: ['A_API_KEY=B_API_KEY'] }, 'another value'],
  [{ rename: ['A_API_KEY=PATH'] }, 'means something'],
  [{ rename: ['GH_TOKEN=X'] }, 'must stay GH_TOKEN'],
  [{ envFile: '../a.env' }, 'inside the project'],
  [{ envFile: '.mcp.json' }, 'takes an env file'],
])('rejects %j', (choices, message) =>
  inProject({ ...TWO, ...settings({ env: { GH_TOKEN: GITHUB } }) }, (layout) => {
    expect(() => plan(layout, choices)).toThrow(message);
  }),
);
