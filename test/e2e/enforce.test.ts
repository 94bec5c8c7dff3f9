// The gate and the guard of the installed plugin, in the real Claude Code.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import type { Turn } from '../../scripts/host/offline/scripted-api.ts';
import { runProbe } from '../support/claude.ts';
import { claire, inProject } from '../support/cli.ts';
import type { Layout } from '../support/layout.ts';
import { installPlugin } from '../support/plugin.ts';
import { bash, delegate, write } from '../support/turns.ts';

const CONFIG = '.claude/claire.yaml';
const CHECK = `gate: { checks: [{ name: unit, when: "src/**", run: 'touch ~/ran; ! grep -r bad src' }] }`;
const STOP = { text: 'I cannot mend it.' };

function withPlugin(config: string, use: (layout: Layout) => Promise<void>) {
  return inProject({ [CONFIG]: config, 'src/old.js': '' }, async (layout) => {
    await installPlugin(layout);
    await use(layout);
  });
}

async function converse(layout: Layout, turns: Turn[]) {
  const args = ['--permission-mode', 'acceptEdits', '--allowedTools', 'Bash'];
  const { requests, stdout } = await runProbe({ turns, args }, layout);
  const stops = stdout
    .split('\n')
    .filter((line) => line.includes('"hook_response"') && line.includes('"hook_event":"Stop"'))
    .map((line) => (JSON.parse(line) as { stdout: string }).stdout || '{}')
    .map((output) => JSON.parse(output) as { decision?: string; systemMessage?: string });
  return {
    blocks: stops.filter(({ decision }) => decision === 'block').length,
    toldUser: stops.at(-1)?.systemMessage,
    toldModel: JSON.stringify(requests.at(-1)?.messages),
  };
}

const trust = (layout: Layout) => claire(layout, 'trust', '--yes');

describe.concurrent('the gate', () => {
  test('a failing check blocks twice, then releases with a note', () =>
    withPlugin(CHECK, async (layout) => {
      trust(layout);
      const turns = [bash('echo bad > src/a.js'), STOP, STOP, STOP];
      const { blocks, toldUser = '', toldModel } = await converse(layout, turns);
      expect(blocks).toBe(2);
      expect(toldModel).toContain('src/a.js:bad');
      const note = /Review note: (.*)/.exec(toldUser)?.[1] ?? '';
      expect(readFileSync(note, 'utf8')).toContain(STOP.text);
    }));

  test("a subagent's change counts, and a fix releases at once", () =>
    withPlugin(CHECK, async (layout) => {
      trust(layout);
      const subagent = [
        delegate('general-purpose'),
        write('src/a.js', 'bad'),
        { text: 'Written.' },
      ];
      const turns = [...subagent, STOP, bash('echo good > src/a.js')];
      expect(await converse(layout, turns)).toMatchObject({ blocks: 1, toldUser: undefined });
    }));

  test('an untestable file causes no standoff, and a waiver settles it', () =>
    withPlugin('gate: { obligations: { tests: true } }', async (layout) => {
      const code = 'export const start = () => navigator.vibrate(1);\n';
      const stubborn = await converse(layout, [write('src/buzz.js', code)]);
      expect(stubborn.blocks).toBe(2);
      expect(stubborn.toldUser).toContain('src/buzz.js');

      const waive = bash('claire gate waive src/hum.js --reason "Needs a phone."');
      const waived = await converse(layout, [write('src/hum.js', code), STOP, waive]);
      expect(waived).toMatchObject({ blocks: 1, toldUser: undefined });
    }));

  test('changing problems hold a turn five times, with tools in between', () =>
    withPlugin(CHECK, async (layout) => {
      trust(layout);
      const attempts = ['a', 'b', 'c', 'd', 'e', 'f', 'g'].flatMap((letter) => [
        write(`src/${letter}.js`, 'bad'),
        STOP,
      ]);
      const { blocks, toldUser } = await converse(layout, attempts);
      expect(blocks).toBe(5);
      expect(toldUser).toContain('Review note');
    }));

  test('a command that is not trusted, or has changed since, does not run', () =>
    withPlugin(CHECK, async (layout) => {
      const untrusted = await converse(layout, [write('src/a.js', 'bad')]);
      trust(layout);
      writeFileSync(join(layout.project, CONFIG), CHECK.replace('-r', '-ri'));
      const changed = await converse(layout, [write('src/b.js', 'bad')]);
      for (const { blocks, toldUser } of [untrusted, changed]) {
        expect(blocks).toBe(0);
        expect(toldUser).toContain('claire trust');
      }
      expect(existsSync(join(layout.home, 'ran'))).toBe(false);
    }));

  test('two conversations at once in one folder stay apart', () =>
    withPlugin(CHECK, async (layout) => {
      trust(layout);
      const waitFor = (path: string) => `until [ -e ${path} ]; do sleep 0.1; done`;
      // The second one's file is written while the first one's command runs.
      const [bystander, culprit] = await Promise.all([
        converse(layout, [bash(`touch ~/waiting; ${waitFor('~/ran')}; echo text > notes.txt`)]),
        converse(layout, [bash(waitFor('~/waiting')), write('src/a.js', 'bad')]),
      ]);
      expect([bystander.blocks, culprit.blocks]).toEqual([0, 2]);
    }));
});

test.concurrent('the guard refuses a protected write, by a tool and by the shell', () =>
  withPlugin('guard: { protect: [.env] }', async (layout) => {
    const turns = [write('.env', 'A=1'), bash('echo A=1 | tee .env'), write('.env.example', 'A=')];
    const { toldModel } = await converse(layout, turns);
    expect(toldModel.match(/"is_error":true/g)).toHaveLength(2);
    expect(toldModel).toContain('protect');
    const written = ['.env', '.env.example'].map((name) => existsSync(join(layout.project, name)));
    expect(written).toEqual([false, true]);
  }),
);
