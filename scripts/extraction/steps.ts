// The order of writing. After any step, each value is still on the disk and no more exposed than it
// was, and a new plan holds what is left to do.
import { writeChange, type FileChange } from '../workspace/writing/file-change.ts';
import { deleteAbandonedCopies } from './abandoned-copies.ts';
import { readBack, writeEnvFile } from './env-file.ts';
import { confirmIgnored } from './ignoring.ts';
import type { Extraction } from './plan.ts';

export interface Step {
  verb: 'write' | 'ignore' | 'read back';
  path: string;
  run(): void;
}

export function stepsOf({ setup, envFile, writes }: Extraction): Step[] {
  if (!writes) return [];
  const { path } = envFile;
  return [
    ...writing(writes.ignoring),
    { verb: 'ignore', path, run: () => confirmIgnored(setup.disk.boundary, envFile) },
    writeStep(path, writes.envText, () => writeEnvFile(envFile, writes.envText)),
    { verb: 'read back', path, run: () => readBack(envFile, writes.stored) },
    ...[writes.loader, writes.settings, ...writes.replacements].flatMap(writing),
  ];
}

function writing(change: FileChange | undefined): Step[] {
  return change ? [writeStep(change.path, change.after.text, () => writeChange(change))] : [];
}

function writeStep(path: string, text: string, write: () => void): Step {
  const run = (): void => {
    deleteAbandonedCopies(path, text);
    write();
  };
  return { verb: 'write', path, run };
}
