import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { inject } from 'vitest';
import { filesAsWritten, type Case } from '../../scripts/dev/cases.ts';
import { withLayout, type Layout } from './layout.ts';

export interface JsonReport {
  version: number;
  files: string[];
  findings: Record<'rule' | 'severity' | 'file' | 'message', string>[];
  checklists?: {
    file: string;
    status: string;
    grade?: string;
    checks: Record<'id' | 'result' | 'actual', string>[];
  }[];
}

export function claireBin() {
  return join(inject('release'), 'bin', 'claire');
}

/** Runs the bundled command line in the layout's root, with its throw-away home. */
export function claire({ root, home }: Layout, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [claireBin(), ...args], {
    cwd: root,
    env: { PATH: process.env.PATH, HOME: home },
    encoding: 'utf8',
    timeout: 60_000,
  });
  return { status, stdout, stderr };
}

export function jsonReport(layout: Layout, ...args: string[]) {
  return JSON.parse(claire(layout, 'audit', '--format', 'json', ...args).stdout) as JsonReport;
}

export function inProject<Result>(
  files: Case['files'],
  use: (layout: Layout) => Result | Promise<Result>,
) {
  return withLayout(filesAsWritten({ files }), 'project', use);
}
