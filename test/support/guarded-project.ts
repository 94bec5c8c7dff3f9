import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { afterAll } from 'vitest';
import { verdictOn, type ToolCall } from '../../scripts/guard/guard.ts';
import { guardSettings } from '../../scripts/workspace/config/guard-settings.ts';
import type { WrittenSettings } from '../../scripts/workspace/config/layer.ts';

export type Guard = NonNullable<WrittenSettings['guard']>;

/** A project, beside `../home`, for the tests of one file. A text of `-> target` makes a link. */
export function guardedProject(files: Record<string, string> = {}) {
  const base = realpathSync(mkdtempSync(join(tmpdir(), 'claire-')));
  const [root, home] = [join(base, 'project'), join(base, 'home')];
  afterAll(() => rmSync(base, { recursive: true, force: true }));
  for (const folder of [root, home]) mkdirSync(folder);
  for (const [name, text] of Object.entries(files)) {
    const path = join(root, name);
    mkdirSync(dirname(path), { recursive: true });
    if (text.startsWith('-> ')) symlinkSync(text.slice(3), path);
    else writeFileSync(path, text);
  }

  /** Asks about a call, which is never made. */
  const judge = async (call: ToolCall, project: Guard, user: Guard = {}, from = root) => {
    const settings = guardSettings(from, user, project);
    return (await verdictOn(call, settings, { root: from, cwd: from, home })).objections;
  };
  return {
    base,
    root,
    judge,
    run: (command: string, guard: Guard, user?: Guard) => judge({ command }, guard, user),
    write: (name: string, added: string, guard: Guard, removed = '') =>
      judge({ path: resolve(root, name), added, removed }, guard),
  };
}
