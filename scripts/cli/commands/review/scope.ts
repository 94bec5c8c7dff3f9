import { homedir } from 'node:os';
import { managedFolder } from '../../../host/managed-folder.ts';
import { baselineOf } from '../../../review/baseline.ts';
import type { Excerpt } from '../../../review/scope/batches.ts';
import { reviewScope, type Scope } from '../../../review/scope/scope.ts';
import { shownBatch } from '../../../review/scope/shown.ts';
import { userConfigFolder } from '../../../workspace/config/config-folder.ts';
import { workBefore } from '../../../workspace/task/work.ts';
import { UserError } from '../../../workspace/user-error.ts';
import { defineCommand, FORMAT_FLAG } from '../../command.ts';
import { print, printJson } from '../../output.ts';
import { batchText, overviewText } from './scope-text.ts';
import { NO_TASK_FLAG, subjectOf } from './subject.ts';

export default defineCommand({
  name: 'review scope',
  operands: '[ref]',
  maxOperands: 1,
  summary: 'Lists the changed files with their rules, tests and checks, in batches of even size.',
  progress: 'Reading the changes',
  flags: {
    batch: { type: 'string', value: 'number', help: 'Show this batch, with its numbered diff.' },
    'no-task': NO_TASK_FLAG,
    format: FORMAT_FLAG,
  },
  examples: [
    'claire review scope',
    'claire review scope main --batch 2',
    'claire review scope HEAD~3 --format json',
  ],
  run([given], flags) {
    const { ref, brief, task } = subjectOf(given, flags['no-task']);
    const baseline = baselineOf(process.cwd(), ref);
    const machine = {
      home: homedir(),
      userFolder: userConfigFolder(),
      managedFolder: managedFolder(),
    };
    const earlier = task && given === undefined ? workBefore(task) : undefined;
    const scope = reviewScope(baseline, machine, earlier);
    const { root, subject, commit: base = null } = baseline;
    const { rules, files, leftOut, reviewers } = scope;
    const heading = { version: 1, root, subject, base, brief, rules };

    if (flags.batch === undefined) {
      const batches = scope.batches.map((batch) => [
        ...new Set(batch.map(({ file }) => file.path)),
      ]);
      if (flags.format === 'json') printJson({ ...heading, files, leftOut, batches, reviewers });
      else print(overviewText(scope, brief));
      return 0;
    }
    const batch = Number(flags.batch);
    const excerpts = shownBatch(batchAt(scope, batch), baseline);
    if (flags.format === 'json') printJson({ ...heading, batch, excerpts });
    else print(batchText(scope, batch, excerpts));
    return 0;
  },
});

function batchAt({ batches }: Scope, number: number): Excerpt[] {
  const batch = batches[number - 1];
  if (batch) return batch;
  if (batches.length === 0) throw new UserError('Nothing has changed, so there is no batch.');
  throw new UserError(`--batch takes a number from 1 to ${batches.length}.`);
}
