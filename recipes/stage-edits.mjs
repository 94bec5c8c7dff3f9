// PostToolUse: stages the file that Claude has just edited.
// It leaves alone a file that git ignores, one outside the project, and one in a merge conflict.
import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

const ATTEMPTS = 10;

function isInside(folder, path) {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** Runs beside the file, so that a submodule or a worktree uses its own index. */
function git(file, ...args) {
  return spawnSync('git', ['--literal-pathspecs', ...args, '--', basename(file)], {
    cwd: dirname(file),
    encoding: 'utf8',
    // Windows would otherwise prefer a git.exe that lies beside the file.
    env: { ...process.env, NoDefaultCurrentDirectoryInExePath: '1' },
  });
}

async function stage(file) {
  const isChanged = git(file, 'ls-files', '--modified', '--others', '--exclude-standard').stdout;
  // Staging a file in conflict would mark the conflict as resolved.
  if (!isChanged || git(file, 'ls-files', '--unmerged').stdout) return;

  for (let attempt = 1; ; attempt++) {
    const { status, stderr } = git(file, 'add');
    if (status === 0) return;
    // Edits that run side by side compete for the index.
    if (attempt === ATTEMPTS || !stderr.includes('index.lock')) {
      console.log(JSON.stringify({ systemMessage: `${file} was not staged: ${stderr.trim()}` }));
      return;
    }
    await sleep(100);
  }
}

// Input that cannot be read names no file.
const { cwd = '.', tool_input: input } = (await json(process.stdin).catch(() => null)) ?? {};
const edited = input?.file_path ?? input?.notebook_path;
if (typeof edited === 'string' && typeof cwd === 'string' && existsSync(resolve(cwd, edited))) {
  const file = realpathSync.native(resolve(cwd, edited));
  if (isInside(realpathSync.native(process.env.CLAUDE_PROJECT_DIR ?? cwd), file)) await stage(file);
}
