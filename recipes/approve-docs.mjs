// PermissionRequest: answers yes when Claude Code would ask before reading the project's docs.
// For any other file it says nothing, and you are asked as usual. A deny rule never gets this far.
import { spawnSync } from 'node:child_process';
import { realpathSync, statSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { json } from 'node:stream/consumers';

const MARKUP = /\.(md|mdx|markdown|rst|adoc)$/i;
/** Plain text may be anything, so it counts only by its name or its folder. */
const PLAIN_TEXT = /(^|\/)(docs?\/.*\.txt|(readme|changelog|contributing|licen[cs]e)(\.txt)?)$/i;
const HIDDEN = /(^|\/)\./;
const SECRET =
  /secret|credential|passw(or)?d|private|apikey|(?<![a-z])(token|key|env|local|recovery)s?(?![a-z])/i;

function isIgnoredByGit(project, name) {
  const { status } = spawnSync('git', ['check-ignore', '--quiet', '--', name], {
    cwd: project,
    // Windows would otherwise prefer a git.exe that lies in the project.
    env: { ...process.env, NoDefaultCurrentDirectoryInExePath: '1' },
  });
  return status === 0;
}

/** Judges the file that would really be read, wherever links and `..` lead. */
function isProjectDoc(project, path) {
  const file = realpathSync.native(path);
  const name = relative(project, file).replaceAll(sep, '/');
  // HIDDEN also matches the `..` of a path outside the project.
  if (isAbsolute(name) || HIDDEN.test(name) || SECRET.test(name)) return false;
  if (!MARKUP.test(name) && !PLAIN_TEXT.test(name)) return false;
  return statSync(file).isFile() && !isIgnoredByGit(project, name);
}

function isApproved({ cwd = '.', tool_name: tool, tool_input: input }) {
  const path = input?.file_path;
  if (tool !== 'Read' || typeof path !== 'string') return false;
  // After a link, `..` leads to one place as text and to another on the disk.
  if (path.split(/[\\/]/).includes('..')) return false;
  try {
    const project = realpathSync.native(process.env.CLAUDE_PROJECT_DIR ?? cwd);
    return isProjectDoc(project, resolve(cwd, path));
  } catch {
    // A file that cannot be looked at is left to you.
    return false;
  }
}

// Input that cannot be read approves nothing.
const payload = await json(process.stdin).catch(() => null);
if (payload && isApproved(payload)) {
  console.log(
    JSON.stringify({
      hookSpecificOutput: { hookEventName: 'PermissionRequest', decision: { behavior: 'allow' } },
    }),
  );
}
