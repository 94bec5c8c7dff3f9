import { join } from 'node:path';
import { Disk } from '../workspace/disk.ts';
import { contentOf } from '../workspace/git/content.ts';
import { excerptOf } from './excerpt.ts';
import { TASK_MARKER } from './marker-path.ts';
import type { Problem } from './problem.ts';

export function markedTask(root: string): Problem[] {
  const path = join(root, TASK_MARKER);
  // Its text goes to the model, so a link must not lead it out of the project.
  const disk = new Disk(root);
  if (disk.kind(path) !== 'file') return [];
  return [
    {
      kind: 'task',
      subject: TASK_MARKER,
      state: contentOf(path),
      symptom: contentOf(path),
      title: `${TASK_MARKER} says that the task is not done`,
      detail: excerptOf(disk.text(path)?.text ?? '') || undefined,
      related: [],
    },
  ];
}
