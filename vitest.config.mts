import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const TESTS = fileURLToPath(new URL('test/', import.meta.url));

/** What a test needs to start a process, or to make a temporary folder. */
const SYSTEM_MODULES = ['node:child_process', 'node:os'];

/** Whether the file imports one of those, itself or through a helper under test/. */
function usesSystem(file: string, seen = new Set<string>()): boolean {
  if (seen.has(file)) return false;
  seen.add(file);
  const imports = readFileSync(file, 'utf8').matchAll(/^(?:import (?!type ).*|\}) from '(.+)';$/gm);
  return [...imports].some(([, source = '']) => {
    if (!source.startsWith('.')) return SYSTEM_MODULES.includes(source);
    const helper = join(dirname(file), source);
    return helper.startsWith(TESTS) && usesSystem(helper, seen);
  });
}

function projectOf(file: string) {
  if (file.startsWith(`e2e${sep}`)) return 'e2e';
  return usesSystem(join(TESTS, file)) ? 'integration' : 'unit';
}

function project(name: ReturnType<typeof projectOf>, options: { globalSetup?: string } = {}) {
  const include = readdirSync(TESTS, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.test.ts') && projectOf(file) === name)
    .map((file) => `test/${file}`);
  return { extends: true as const, test: { name, include, ...options } };
}

const withRelease = { globalSetup: 'test/support/global-setup.ts' };

export default defineConfig({
  test: {
    projects: [project('unit'), project('integration', withRelease), project('e2e', withRelease)],
    // Only a hang should time out, not a busy machine.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // Workers often wait for a child process, so it takes a spare one to keep the cores busy.
    maxWorkers: availableParallelism() + 1,
    maxConcurrency: 3,
    // A worker loads the sources once for all its files. So use `vi.spyOn`, never `vi.mock`.
    isolate: false,
    restoreMocks: true,
    unstubEnvs: true,
  },
});
