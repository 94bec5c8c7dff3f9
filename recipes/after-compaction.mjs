// After compaction, tells Claude your reminders again, with the branch and the latest commits.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

const REMINDERS = ['Details were lost in compaction: read a file again before relying on it.'];
/** More reminders, from the project's root. The file need not exist. */
const REMINDERS_FILE = '.claude/reminders.md';
const COMMITS = 5;
/** Claude Code puts no more than 10,000 characters of a hook's output into the context. */
const MAX_FILE_LENGTH = 8000;

const project = process.env.CLAUDE_PROJECT_DIR ?? '.';
// Windows would otherwise prefer a program of the same name that lies in the project.
process.env.NoDefaultCurrentDirectoryInExePath = '1';

function remindersFromFile() {
  try {
    const text = readFileSync(resolve(project, REMINDERS_FILE), 'utf8').trim();
    if (text.length <= MAX_FILE_LENGTH) return text;
    return `${text.slice(0, MAX_FILE_LENGTH)}\n(The rest is in ${REMINDERS_FILE}.)`;
  } catch {
    return '';
  }
}

/** Empty without git, outside a repository, and before the first commit. */
function git(...args) {
  const options = { cwd: project, encoding: 'utf8', timeout: 3000, windowsHide: true };
  const { status, stdout } = spawnSync('git', args, options);
  return status === 0 ? stdout.replace(/ +$/gm, '').trim() : '';
}

const sections = {
  Reminders: [...REMINDERS, remindersFromFile()].join('\n').trim(),
  Branch: git('branch', '--show-current'),
  'Latest commits': git('log', `-${COMMITS}`, '--no-show-signature', '--format=%h %<(100,trunc)%s'),
};
for (const [heading, text] of Object.entries(sections)) {
  if (text) console.log(`${heading}:\n${text}\n`);
}
