// What a release has stored, every later one must read.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startOf } from '../../../scripts/gate/changes/calls.ts';
import { History } from '../../../scripts/gate/changes/survey/history.ts';
import { recordedRuns } from '../../../scripts/gate/obligations/runs/test-runs.ts';
import { outputFor } from '../../../scripts/hooks/output.ts';
import type { Payload } from '../../../scripts/hooks/payload.ts';
import { writePrivately } from '../../../scripts/workspace/state/state-folder.ts';
import { Store } from '../../../scripts/workspace/state/store.ts';
import { claire, inProject } from '../../support/cli.ts';
import { git } from '../../support/git.ts';
import { conversation } from '../../support/hook.ts';
import { claireInProcess } from '../../support/in-process.ts';
import type { Layout } from '../../support/layout.ts';
import { BROKEN_SETTINGS } from '../../support/samples.ts';

interface Sample {
  stores: { name: string; key: string; value: object }[];
  ledgers: Record<string, object[]>;
}

function useStateOf({ userFolder }: Layout) {
  const folder = join(userFolder, 'claire');
  vi.stubEnv('CLAIRE_HOME', folder);
  onTestFinished(() => void vi.unstubAllEnvs());
  return folder;
}

function restore(layout: Layout, name: string) {
  const folder = useStateOf(layout);
  const text = readFileSync(join(import.meta.dirname, 'samples', name), 'utf8');
  const { stores, ledgers } = JSON.parse(text.replaceAll('{{project}}', layout.project)) as Sample;
  for (const { name, key, value } of stores) new Store(name, 1).write(key, value);
  for (const [file, lines] of Object.entries(ledgers)) {
    const records = lines.map((line) => JSON.stringify(line));
    writePrivately(join(folder, 'sessions', file), records.join('\n'));
  }
}

test("a store's file of format 1 is found by its name and read", () =>
  inProject({}, (layout) => {
    const file = join(useStateOf(layout), 'trust/74ec30b1ddd6a742.json');
    writePrivately(file, '{"version":1,"key":"/shop","value":{"commands":["false"]}}');
    expect(new Store('trust', 1).read('/shop')).toEqual({ commands: ['false'] });
  }));

test("the gate's state of format 1 is read whole", () =>
  inProject(
    {
      '.claude/claire.yaml': `gate: { checks: [{ name: unit, run: 'false' }], obligations: { tests: true }, maxBlocks: 1 }`,
      'src/a.js': 'export const a = () => 1;\n',
      'src/b.js': 'export const b = () => 1;\n',
      'note.md': '',
    },
    (layout) => {
      restore(layout, 'gate-v1.json');
      expect(claire(layout, 'status').stdout).toMatch(
        /\(trusted\).*tests for src\/b\.js: Glue.*gate +released.*1 review note/s,
      );
      // The stored hold has used up the one block, and the stored changes name the files.
      const { decision, systemMessage } = conversation(layout).stop();
      expect(systemMessage).toMatch(/"unit" failed.*src\/a\.js changed[^;]*\n/);
      expect(decision).toBeUndefined();
    },
  ));

test('a cached profile of format 1 is read whole', () =>
  inProject({ 'go.mod': 'module shop\n' }, (layout) => {
    restore(layout, 'profile-v1.json');
    expect(claire(layout, 'profile').stdout).toMatch(/Cobra.*go test.*main\.go.*db\/ 1.*As of /s);
  }));

test('a task of format 1 is read whole', () =>
  inProject({ 'draft.txt': '', 'cart.js': 'one\n' }, (layout) => {
    git(layout.project, 'init', '--quiet');
    restore(layout, 'task-v1.json');
    expect(claire(layout, 'status').stdout).toMatch(/3fa85c01.*1 abandoned.*1 REVISE/s);
    const answer = conversation(layout).send({
      hook_event_name: 'SessionStart',
      source: 'compact',
    });
    expect(answer.hookSpecificOutput?.additionalContext).toMatch(
      /in cents.*Tax.*1 file.*REVISE.*It throws.*cart\.js:1.*## plan\nSum the lines/s,
    );
  }));

test("a conversation's calls, surveys, test runs and notices of format 1 are read", () =>
  inProject({}, (layout) => {
    restore(layout, 'hooks-v1.json');
    expect(startOf('one', 'shell', 'call-1')?.cwd).toBe(layout.project);
    expect(startOf('one', 'edit', 'call-2')?.before).toBe('missing');
    expect(new History('one', layout.project).asOf(2000)?.inventory).toEqual(
      new Map([[join(layout.project, 'a.js'), ['054c14d4873e8468', undefined]]]),
    );
    expect(recordedRuns('one')).toEqual([{ ecosystem: 'node', paths: ['test'], at: 3000 }]);
    const payload = { event: 'Stop', sessionId: 'one' } as Payload;
    expect(outputFor(payload, [{ tellOnce: ['Told before.'] }])).toBeUndefined();
  }));

test('the record of written configuration of format 1 is read', () =>
  inProject({ '.claude/settings.local.json': BROKEN_SETTINGS }, (layout) => {
    restore(layout, 'hooks-v1.json');
    // The stored hold is the first of two.
    const { stop } = conversation(layout);
    expect([stop().decision, stop().decision]).toEqual(['block', undefined]);
  }));

test('the note of format 1 on a settings file without recipes is read', () =>
  inProject({}, async (layout) => {
    await claireInProcess(layout, 'hooks', 'add', 'stage-edits', '--yes');
    restore(layout, 'hooks-v1.json');
    await claireInProcess(layout, 'hooks', 'remove', 'stage-edits', '--yes');
    expect(readFileSync(join(layout.project, '.claude/settings.json'), 'utf8')).toBe('{ }\n');
  }));
