import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { claire, inProject } from '../support/cli.ts';
import type { Layout } from '../support/layout.ts';

export const AGAIN = { stop_hook_active: true };

/** It logs each run outside the project, and fails with what src/a.js holds unless that is "good". */
export const CHECK = `{ name: test, when: ["src/*.{js,ts}"], run: 'echo >> ~/runs; grep -q good src/a.js || { cat src/a.js; exit 1; }' }`;

export function gated<Result>(gate: string, use: (layout: Layout) => Result) {
  return inProject({ '.claude/claire.yaml': `gate: ${gate}\n` }, (layout) => {
    expect(claire(layout, 'trust', '--yes').status).toBe(0);
    return use(layout);
  });
}

export const withCheck = <Result>(use: (layout: Layout) => Result) =>
  gated(`{ checks: [${CHECK}] }`, use);

export function runs({ home }: Layout) {
  return existsSync(join(home, 'runs')) ? statSync(join(home, 'runs')).size : 0;
}
