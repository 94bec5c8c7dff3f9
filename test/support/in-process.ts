import { Readable } from 'node:stream';
import { vi } from 'vitest';
import { dispatch } from '../../scripts/cli/dispatch.ts';
import type { JsonReport } from './cli.ts';
import type { Layout } from './layout.ts';

/**
 * Like `claire`, for a test of many runs that would spend its time on starting Node. It borrows
 * this process's folder, variables and streams, so runs must not overlap.
 */
export async function claireInProcess(
  { root, home, env }: Layout & { env?: NodeJS.ProcessEnv },
  ...args: string[]
) {
  const cwd = process.cwd();
  const output = { stdout: '', stderr: '' };
  const spies = (['stdout', 'stderr'] as const).map((stream) =>
    vi.spyOn(process[stream], 'write').mockImplementation((text) => {
      output[stream] += String(text);
      return true;
    }),
  );
  const input = vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from([]) as never);
  try {
    for (const name of Object.keys(process.env)) if (name !== 'PATH') vi.stubEnv(name, undefined);
    for (const [name, value] of Object.entries({ HOME: home, ...env })) vi.stubEnv(name, value);
    process.chdir(root);
    const status = await dispatch(args);
    return { status, ...output };
  } finally {
    process.chdir(cwd);
    vi.unstubAllEnvs();
    for (const spy of [...spies, input]) spy.mockRestore();
  }
}

export async function jsonReportInProcess(layout: Layout, ...args: string[]) {
  const { stdout } = await claireInProcess(layout, 'audit', '--format', 'json', ...args);
  return JSON.parse(stdout) as JsonReport;
}
