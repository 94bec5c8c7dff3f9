// The commands that Claude Code runs without a permission rule. It also looks at their flags and
// paths, so a command listed here may still need one; a command that is not listed always does.

// prettier-ignore
const PROGRAMS = new Set([
  '[', 'arch', 'base64', 'basename', 'cal', 'cat', 'cd', 'cmp', 'column', 'comm', 'cut', 'date',
  'df', 'diff', 'dirname', 'du', 'echo', 'egrep', 'expand', 'expr', 'false', 'fd', 'fgrep', 'file',
  'find', 'fmt', 'fold', 'free', 'grep', 'groups', 'head', 'hexdump', 'history', 'hostname', 'id',
  'ifconfig', 'ip', 'jq', 'locale', 'ls', 'lsof', 'man', 'md5sum', 'netstat', 'nl', 'nproc',
  'numfmt', 'od', 'paste', 'pgrep', 'pr', 'printf', 'ps', 'pwd', 'readlink', 'realpath', 'rev', 'rg',
  'sed', 'seq', 'sha1sum', 'sha256sum', 'sleep', 'sort', 'ss', 'stat', 'strings', 'tac', 'tail',
  'test', 'tput', 'tr', 'tree', 'true', 'tsort', 'type', 'uname', 'uniq', 'uptime', 'wc', 'which',
  'whoami',
]);

// prettier-ignore
const GIT_VERBS = new Set([
  'blame', 'branch', 'cat-file', 'describe', 'diff', 'for-each-ref', 'grep', 'log', 'ls-files',
  'ls-remote', 'merge-base', 'reflog', 'rev-list', 'rev-parse', 'shortlog', 'show', 'status', 'tag',
]);

const OTHER_FORMS = [
  /^git (stash (list|show)|worktree list|config --get)( |$)/,
  /^git remote( -v| --verbose)?$/,
  /^docker (ps|images|logs|inspect)( |$)/,
  /^(node (-v|--version)|python3? --version)$/,
];

const WRITING_FORM = /^(find .* -(exec|execdir|delete|ok)|sed (.* )?-i)\b/;

export function isReadOnlyCommand(words: readonly string[]): boolean {
  const [program = '', verb = ''] = words;
  const line = words.join(' ');
  if (PROGRAMS.has(program)) return !WRITING_FORM.test(line);
  return (program === 'git' && GIT_VERBS.has(verb)) || OTHER_FORMS.some((form) => form.test(line));
}
