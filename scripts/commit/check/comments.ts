// Git calls a commit-msg hook before it strips the comments, and does not say whether it will.
import { git, nulSeparated } from '../../workspace/git/git.ts';

/** What `core.commentChar=auto` chooses from. Git's template has a line of that character alone. */
const LONE_PREFIX = /^[#;@!$%^&|:](?=\r?$)/gm;
const KEYS = '^(core\\.comment(char|string)|commit\\.cleanup)$';

/** How the lines start that git will drop from this message file. Undefined if it keeps them all. */
export function commentPrefixOf(text: string, cwd: string): string | undefined {
  const settings = nulSeparated(git(cwd, ['config', '-z', '--get-regexp', KEYS]));
  const lastValue = (section: string): string | undefined =>
    settings.findLast((entry) => entry.startsWith(section))?.split('\n')[1];

  const configured = lastValue('core.') ?? '#';
  const prefix = configured.toLowerCase() === 'auto' ? text.match(LONE_PREFIX)?.at(-1) : configured;
  // Git sets this for its hooks when the message came from -m or -F, but users set it too.
  const isUnedited = process.env.GIT_EDITOR === ':' && !text.split(/\r?\n/).includes(prefix ?? '');
  return isUnedited && lastValue('commit.') !== 'strip' ? undefined : prefix;
}
