import { existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { stepsOf } from '../../scripts/extraction/steps.ts';
import { inProject } from '../support/cli.ts';
import { git } from '../support/git.ts';
import type { Layout } from '../support/layout.ts';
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

const FILES = {
  ...servers({ a: { command: 'x', env: { API_KEY: RANDOM, GH_TOKEN: GITHUB } } }),
  ...settings({ env: { DEPLOY_TOKEN: OTHER } }),
  '.claude/hooks/a.sh': { text: `x ${GITHUB}\n`, executable: true },
};
const SOURCES = Object.keys(FILES);
const STEPS = 9;

const modeOf = ({ project }: Layout, name: string) => statSync(join(project, name)).mode & 0o777;
const textOf = (layout: Layout, names: string[]) =>
  names
    .map((name) => (existsSync(join(layout.project, name)) ? read(layout, name) : ''))
    .join('\0');

test.each([...Array(STEPS).keys()])(
  'a run that ends before step %i is safe, and the next finishes',
  async (last) => {
    const all = [...SOURCES, ENV_FILE, '.gitignore', '.claude/hooks/load-secrets.mjs'];
    const whole = await inProject(FILES, (layout) => {
      extract(layout);
      return textOf(layout, all);
    });
    await inProject(FILES, (layout) => {
      const steps = stepsOf(plan(layout));
      expect(steps).toHaveLength(STEPS);
      for (const step of steps.slice(0, last)) step.run();

      for (const value of [RANDOM, GITHUB, OTHER]) expect(textOf(layout, all)).toContain(value);
      if (existsSync(join(layout.project, ENV_FILE))) {
        expect(modeOf(layout, ENV_FILE)).toBe(0o600);
        const names = `${ENV_FILE}\n${ENV_FILE}.4711\n`;
        expect(git(layout.project, 'check-ignore', ...names.trim().split('\n'))).toBe(names);
      }

      extract(layout);
      expect(textOf(layout, all)).toBe(whole);
      expect(modeOf(layout, '.claude/hooks/a.sh')).toBe(0o755);
      expect(plan(layout).writes).toBeUndefined();
    });
  },
);

test.each(['.gitignore', ENV_FILE, '.claude/hooks/load-secrets.mjs'])(
  'no value is replaced when %s cannot be written',
  (name) =>
    inProject(FILES, (layout) => {
      const before = textOf(layout, SOURCES);
      const steps = stepsOf(plan(layout));
      mkdirSync(join(layout.project, name));
      expect(() => steps.forEach((step) => step.run())).toThrow('in the meantime');
      expect(textOf(layout, SOURCES)).toBe(before);
    }),
);

test('a value that does not read back stops the run', () =>
  inProject(FILES, (layout) => {
    const run = () => {
      for (const step of stepsOf(plan(layout))) {
        if (step.verb === 'read back') writeFileSync(step.path, '');
        step.run();
      }
    };
    expect(run).toThrow('not there as it was written');
    expect(read(layout, '.mcp.json')).toContain(RANDOM);
  }));

test('nothing is stored in a file that another .gitignore takes back in', () =>
  inProject({ ...FILES, '.claude/.gitignore': '!*.env\n' }, (layout) => {
    expect(() => extract(layout)).toThrow('takes it back in');
    expect(existsSync(join(layout.project, ENV_FILE))).toBe(false);
  }));

test('an env file is added to, made private, and used again by the next run', () =>
  inProject({ ...FILES, '.env': '# mine\r\nPORT=80' }, (layout) => {
    extract(layout, { envFile: '.env', skip: ['A_API_KEY'] });
    extract(layout);
    expect(read(layout, '.env')).toMatch(/^# mine\r\nPORT=80\r\n/);
    expect(stored(layout, '.env')).toEqual({
      PORT: '80',
      A_API_KEY: RANDOM,
      GH_TOKEN: GITHUB,
      DEPLOY_TOKEN: OTHER,
    });
    expect(modeOf(layout, '.env')).toBe(0o600);
  }));

test.each([
  [{ text: 'A=1\n', tracked: true }, 'Git tracks'],
  [{ link: '../.mcp.json' }, 'through a link'],
  [{ text: 'A=1\n', encoding: 'utf-16le' as const, bom: true }, 'not UTF-8'],
])('refuses the env file %j', (file, reason) =>
  inProject({ ...FILES, [ENV_FILE]: file }, (layout) => {
    expect(() => plan(layout)).toThrow(reason);
  }),
);

test('the copies that a kill left behind go, and a backup stays', () =>
  inProject(FILES, (layout) => {
    const { writes } = plan(layout);
    const copies = {
      '.claude/settings.json.3502562624': writes?.settings?.after.text,
      [`${ENV_FILE}.4711`]: writes?.envText,
      '.claude/settings.json.20240101': read(layout, '.claude/settings.json'),
    };
    for (const [name, text = ''] of Object.entries(copies))
      writeFileSync(join(layout.project, name), text);
    extract(layout);
    const kept = Object.keys(copies).filter((name) => existsSync(join(layout.project, name)));
    expect(kept).toEqual(['.claude/settings.json.20240101']);
  }));
