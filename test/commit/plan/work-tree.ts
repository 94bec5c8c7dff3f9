import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { CommitPlan } from '../../../scripts/commit/plan/plan.ts';
import { bytesOfName } from '../../../scripts/syntax/file-name.ts';
import { claireInProcess } from '../../support/in-process.ts';

/** Null removes the path. */
export type Files = Record<string, string | null | { link: string } | { script: string }>;

const GIT_CONFIG = '[user]\nname = Test\nemail = test@localhost\n[maintenance]\nauto = false\n';

/** A real repository, which is removed when the test ends. */
export class WorkTree {
  readonly home = realpathSync(mkdtempSync(join(tmpdir(), 'claire-')));
  readonly root = join(this.home, 'project');

  constructor(committed?: Files) {
    onTestFinished(() => {
      rmSync(this.home, { recursive: true, force: true });
    });
    mkdirSync(this.root);
    writeFileSync(join(this.home, '.gitconfig'), GIT_CONFIG);
    this.sh('git init -q -b main');
    if (committed) this.commit(committed);
  }

  sh(script: string, folder = '.') {
    const env = { PATH: process.env.PATH, HOME: this.home, GIT_CONFIG_NOSYSTEM: '1' };
    const options = { cwd: join(this.root, folder), env, stdio: 'pipe' } as const;
    return execFileSync('sh', ['-ec', script], options).toString();
  }

  write(files: Files) {
    for (const [name, file] of Object.entries(files)) {
      const path = bytesOfName(join(this.root, name));
      rmSync(path, { recursive: true, force: true });
      if (file === null) continue;
      mkdirSync(dirname(join(this.root, name)), { recursive: true });
      if (typeof file === 'string') writeFileSync(path, file);
      else if ('link' in file) symlinkSync(file.link, path);
      else {
        writeFileSync(path, file.script);
        chmodSync(path, 0o755);
      }
    }
    return this;
  }

  commit(files: Files, subject = 'Add files') {
    this.write(files).sh(`git add -A; git commit -q --allow-empty -m '${subject}'`);
    return this;
  }

  claire(args: string[], folder = '.') {
    const { home, root } = this;
    const layout = {
      project: root,
      home,
      userFolder: join(home, '.claude'),
      root: join(root, folder),
    };
    return claireInProcess(layout, 'commit', 'plan', ...args);
  }

  async plan(folder = '.', ...flags: string[]) {
    const { stdout, stderr } = await this.claire(['--format', 'json', ...flags], folder);
    if (stderr !== '') throw new Error(stderr);
    return JSON.parse(stdout) as CommitPlan;
  }

  follow({ prepare, groups }: CommitPlan, folder = '.') {
    const steps = groups.flatMap(({ commands: { stage, commit } }) => [
      // `sh -e` lets the first half of an `&&` fail.
      `${stage ?? 'true'} || exit`,
      `${commit} -q -m Step`,
    ]);
    this.sh([...prepare, ...steps].join('\n'), folder);
  }

  status() {
    return this.sh('git status --porcelain -uall');
  }
}

export function pathsIn({ groups }: CommitPlan) {
  return groups.map(({ files }) =>
    files.map(({ path, from }) => (from ? `${from}>${path}` : path)),
  );
}

export function reasonsIn({ heldBack }: CommitPlan) {
  return Object.fromEntries(heldBack.map(({ path, reason }) => [path, reason]));
}
