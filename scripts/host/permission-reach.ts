// How much an allow rule lets through.
import { isWholeTool, matchesBashCommand, type PermissionRule } from './permission-rule.ts';

export type Unrestricted = 'any command' | 'any command as root' | 'any deletion';

const SHELL_TOOLS = ['Bash', 'PowerShell'];
const SHELL_CALL = /^(?:(?:ba|z|da|k)?sh(?: -[a-z]*c)?|eval)$/;

/** Options, and the places from which every path can be reached. */
const NO_LIMIT = /^(?:-.*|\/|~\/?|\.\/?|\$HOME\/?|root)$/;

/** What the rule allows without any limit, however that is spelled. */
export function unrestrictedReach(rule: PermissionRule): Unrestricted | undefined {
  if (!SHELL_TOOLS.includes(rule.tool) || rule.content === '') return undefined;
  if (isWholeTool(rule)) return 'any command';
  const words = openPrefix(rule);
  if (!words) return undefined;
  if (words.length === 0 || SHELL_CALL.test(words.join(' '))) return 'any command';

  const limits = words.filter((word) => !NO_LIMIT.test(word)).join(' ');
  const allows = (command: string): boolean => matchesBashCommand(rule.content, command);
  if (/^(?:sudo|doas)(?: (?:ba|z)?sh| su)?$/.test(limits) || allows('sudo x'))
    return 'any command as root';
  return /^(?:(?:sudo|doas|xargs) )?rm$/.test(limits) || allows('rm x')
    ? 'any deletion'
    : undefined;
}

/**
 * The words of a command pattern that ends in its only wildcards, without the programs' folders.
 * Undefined for any other pattern, and where `:*` stands so that it matches nothing.
 */
export function openPrefix({ content = '' }: PermissionRule): string[] | undefined {
  if (/(?:^|[* ]):\*$/.test(content)) return undefined;
  const prefix = /^([^*]*)\*[* ]*$/.exec(content.replace(/:\*$/, ' *'))?.[1];
  return prefix
    ?.split(' ')
    .map((word) => word.replace(/^(?:\/usr)?(?:\/local)?\/s?bin\/(?=.)|^\\/, ''))
    .filter(Boolean);
}
