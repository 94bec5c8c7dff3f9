import { readdirSync, readFileSync, statfsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig, type TestUserConfig } from 'vitest/config';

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
  const path = join(TESTS, file);
  if (readFileSync(path, 'utf8').includes('vi.mock(')) return 'isolated';
  return usesSystem(path) ? 'integration' : 'unit';
}

function project(name: ReturnType<typeof projectOf>, options: TestUserConfig = {}) {
  const include = readdirSync(TESTS, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.test.ts') && projectOf(file) === name)
    .map((file) => `test/${file}`);
  return { extends: true as const, test: { name, include, ...options } };
}

/**
 * The tests make and remove thousands of folders, which is several times faster in memory. In a
 * container, /dev/shm is often too small, or lets no script run.
 */
function temporaryFolderInMemory(): { TMPDIR?: string } {
  if (process.platform !== 'linux' || process.env.TMPDIR) return {};
  const mount = readFileSync('/proc/mounts', 'utf8')
    .split('\n')
    .findLast((line) => line.includes(' /dev/shm '));
  if (!mount?.includes(' tmpfs rw') || mount.includes('noexec')) return {};
  const { bavail, bsize } = statfsSync('/dev/shm');
  return bavail * bsize > 2 ** 30 ? { TMPDIR: '/dev/shm' } : {};
}

const withRelease = { globalSetup: 'test/support/global-setup.ts' };

export default defineConfig({
  test: {
    projects: [
      project('unit'),
      project('integration', { ...withRelease, env: temporaryFolderInMemory() }),
      project('e2e', withRelease),
      // A mocked module would outlive its file in a shared worker.
      project('isolated', { isolate: true }),
    ],
    // Only a hang should time out, not a busy machine.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 60_000 } },
    // Workers often wait for a child process, so it takes a spare one to keep the cores busy.
    maxWorkers: availableParallelism() + 1,
    maxConcurrency: 3,
    // A worker loads the sources once for all its files.
    isolate: false,
    // A missing snapshot fails. Only `--update` writes one.
    update: 'none',
    restoreMocks: true,
    unstubEnvs: true,
  },
});
