import { appendMember } from '../../../syntax/json-edit.ts';
import { quote } from '../../../syntax/phrases.ts';
import { parseShell } from '../../../syntax/shell.ts';
import { spanAt } from '../../../syntax/span.ts';
import { nodeAt, type StringNode } from '../../../syntax/tree.ts';
import { edit, setString, type Fix } from '../../fix.ts';
import { defineRule, type Problem } from '../../rule.ts';
import { hookCommands, startsOwnShell, type HookCommand } from '../../subjects/hook-commands.ts';

/** A bare program name, or a script, followed by more; or a path followed by a flag or a path. */
const SEVERAL_WORDS =
  /^[^\s/\\]+\s+\S|\.(sh|py|[cm]?[jt]s)\s+\S|\s(--?\w|["'$])|^\/\S*bin\/\S+\s+\S/;
const SHELL_OPERATOR = /^(\|\|?|&&|\d?>>?|2>&1)$/;
const NEEDS_SHELL = /[<>=\\~*]|\$(?!\{?CLAUDE_(PROJECT|PLUGIN)_)/;
const QUOTED = /^(["'])[^"']+\1$/;

export default defineRule({
  id: 'hook-exec-form',
  severity: 'error',
  loses: 'component',
  summary: 'A hook with "args" is written as if a shell would read it.',
  reason:
    'With "args", even an empty list, Claude Code starts "command" as one program and passes ' +
    'each argument as it stands. Nothing splits words, removes quotes or follows a pipe.',
  supersedes: ['script-missing', 'script-wrong-folder', 'hook-path-unexpanded'],
  on: hookCommands,
  check(hook, { report }) {
    if (!hook.args) return;
    const problem = strayQuotes(hook) ?? severalWords(hook) ?? strayOperator(hook);
    if (problem) report(problem);
  },
});

function strayQuotes({ file, command, args = [], scripts }: HookCommand): Problem | undefined {
  const started = args.filter(({ span }) => scripts.some(({ at }) => at.start === span.start));
  const node = [command, ...started].find(({ value }) => QUOTED.test(value));
  return (
    node && {
      file,
      at: node.span,
      message:
        'This hook fails: with "args" no shell runs, so the quotes become part of the path. Remove them.',
      fix: setString(file, node, node.value.slice(1, -1)),
    }
  );
}

function severalWords(hook: HookCommand): Problem | undefined {
  const { file, command, scripts } = hook;
  if (!SEVERAL_WORDS.test(command.value) || scripts.some((script) => script.file)) return undefined;
  return {
    file,
    at: command.span,
    message:
      'This hook fails: with "args", the whole of "command" is taken for the name of one program. Move its other words into "args".',
    fix: moveIntoArgs(hook, command),
  };
}

function strayOperator(hook: HookCommand): Problem | undefined {
  if (startsOwnShell(hook)) return undefined;
  const { file, args = [] } = hook;
  const index = args.findIndex(({ value }) => SHELL_OPERATOR.test(value));
  const node = args[index];
  // It may be the value of a flag, as in `cut -d "|"`.
  const mayBeValue = args[index - 1]?.value.startsWith('-');
  return (
    node && {
      file,
      at: node.span,
      severity: mayBeValue ? 'warning' : undefined,
      message: `With "args" no shell runs, so ${quote(node.value)} is passed on as plain text. Write the whole line in "command" and remove "args".`,
    }
  );
}

function moveIntoArgs({ file, handler }: HookCommand, command: StringNode): Fix | undefined {
  const list = nodeAt(handler.node, 'args');
  const { commands } = parseShell(command.value);
  const [program, ...rest] = commands[0]?.words.map(({ value }) => JSON.stringify(value)) ?? [];
  const isPlain = commands.length === 1 && !NEEDS_SHELL.test(command.value);
  if (!program || !isPlain || list?.type !== 'list' || file.text[list.span.start] !== '[')
    return undefined;
  const [first] = list.items;
  const moved = rest.join(', ');
  return edit(file, [
    { span: command.span, text: program },
    first
      ? { span: spanAt(first.span.start), text: `${moved}, ` }
      : appendMember(file.text, list, moved),
  ]);
}
