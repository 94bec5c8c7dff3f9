import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { audit } from '../../scripts/audit/audit.ts';
import { claireInProcess } from '../support/in-process.ts';
import type { Layout } from '../support/layout.ts';

export function memory(layout: Layout, ...args: string[]) {
  return claireInProcess(layout, 'memory', ...args);
}

export function read({ project, home }: Layout, name: string) {
  return readFileSync(
    name.startsWith('~/') ? join(home, name.slice(2)) : join(project, name),
    'utf8',
  );
}

/** The audit's errors and warnings. */
export function faults({ project, userFolder }: Layout) {
  return audit({ targets: [project], userFolder })
    .findings.filter(({ severity }) => severity !== 'suggestion')
    .map(({ message }) => message);
}
