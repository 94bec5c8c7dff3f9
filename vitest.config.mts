import { defineConfig } from 'vitest/config';

// Only a hang should time out, not a busy machine.
const testTimeout = 180_000;

export default defineConfig({
  test: {
    globalSetup: 'test/support/global-setup.ts',
    projects: [
      {
        test: {
          name: 'unit',
          testTimeout,
          include: ['test/**/*.test.ts'],
          exclude: ['test/e2e/**'],
        },
      },
      { test: { name: 'e2e', testTimeout, include: ['test/e2e/**/*.test.ts'], maxConcurrency: 3 } },
    ],
  },
});
