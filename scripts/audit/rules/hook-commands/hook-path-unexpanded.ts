import { quote } from '../../../syntax/phrases.ts';
import type { ShellWord } from '../../../syntax/shell-words.ts';
import type { StringNode } from '../../../syntax/tree.ts';
import { setString } from '../../fix.ts';
import { defineRule, type Problem } from '../../rule.ts';
import type { ShellCode } from '../../subjects/command-lines.ts';
import { hookCommands, startsOwnShell, type HookCommand } from '../../subjects/hook-commands.ts';
import { rewrite } from './rewrite.ts';

const ROOT = '(CLAUDE_(?:PROJECT_DIR|PLUGIN_ROOT|PLUGIN_DATA)|HOME)';
const LEADING_ROOT = new RegExp(`^(?:\\$\\{?${ROOT}(?::-[^}]*)?\\}?|%${ROOT}%|~)(?=[/\\\\]|$)`);
/** Programs that take a path as it is given. Others may expand it, or want the text itself. */
const TAKES_PATHS = /^(cd|cat|tee|touch|mkdir)$/;

export default defineRule({
  id: 'hook-path-unexpanded',
  severity: 'error',
  loses: 'component',
  summary: 'A variable or "~" in the path of a hook is never filled in.',
  reason:
    'In shell form the shell fills in variables, but not inside single quotes, and "~" only ' +
    'outside all quotes. In exec form there is no shell: only ${CLAUDE_PROJECT_DIR}, ' +
    '${CLAUDE_PLUGIN_ROOT} and ${CLAUDE_PLUGIN_DATA} are replaced, written exactly so.',
  supersedes: ['hook-path-backslash', 'script-missing'],
  on: hookCommands,
  check(hook, { report }) {
    const { command, args, shells } = hook;
    const problems = args
      ? [command, ...(shells.length > 0 ? [] : args)].map((node) => inExecForm(node, hook))
      : shells
          .slice(0, 1)
          .flatMap((code) => pathsIn(code, hook).map((word) => inShellForm(word, code, hook)));
    for (const problem of problems) if (problem) report(problem);
  },
});

function pathsIn({ script }: ShellCode, { scripts }: HookCommand): ShellWord[] {
  return script.commands.flatMap(({ words, redirects }) => [
    ...words.filter(
      (word) => TAKES_PATHS.test(words[0]?.value ?? '') || scripts.some((use) => use.word === word),
    ),
    ...redirects.flatMap(({ operator, target }) =>
      operator.startsWith('<<') ? [] : (target ?? []),
    ),
  ]);
}

function inShellForm(word: ShellWord, code: ShellCode, hook: HookCommand): Problem | undefined {
  const [first] = word.pieces;
  const root = first?.kind === 'text' ? rootOf(first.text) : undefined;
  if (!root || (root.written === '~' && first?.quote === 'none')) return undefined;
  const path = root.braced + word.value.slice(root.written.length).replaceAll('\\', '/');
  const at = code.locate(word.span);
  return {
    file: hook.file,
    at,
    message: `The shell leaves ${quote(root.written)} as it is here, so this path leads nowhere. Write ${quote(path)}, in double quotes.`,
    cause: root.written,
    fix: rewrite({ file: hook.file, node: hook.command }, at, `"${path}"`),
  };
}

function inExecForm(node: StringNode, hook: HookCommand): Problem | undefined {
  const { file, command, scripts } = hook;
  const root = rootOf(node.value);
  if (!root) return undefined;
  const isHome = root.braced === '${HOME}';
  const isStarted = node === command || scripts.some(({ at }) => at.start === node.span.start);
  if (isHome ? !isStarted : root.written === root.braced) return undefined;
  if (!isStarted && startsOwnShell(hook)) return undefined;
  const remedy = isHome
    ? 'Write the full path, or use shell form.'
    : `Write ${quote(root.braced)}.`;
  return {
    file,
    at: node.span,
    message: `With "args" no shell runs, so ${quote(root.written)} stays as it is and this path leads nowhere. ${remedy}`,
    // A script may expand its own arguments.
    severity: isStarted ? undefined : 'warning',
    cause: root.written,
    fix: isHome
      ? undefined
      : setString(file, node, root.braced + node.value.slice(root.written.length)),
  };
}

function rootOf(path: string): { written: string; braced: string } | undefined {
  const match = LEADING_ROOT.exec(path);
  return match ? { written: match[0], braced: `\${${match[1] ?? match[2] ?? 'HOME'}}` } : undefined;
}
