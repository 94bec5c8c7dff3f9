// The `command` handlers, parsed and followed to the scripts that they run.
import { dirname } from 'node:path';
import type { Piece, ShellWord } from '../../syntax/shell-words.ts';
import { locatorFor } from '../../syntax/string-span.ts';
import { nodeAt, stringAt, stringsOf, type StringNode } from '../../syntax/tree.ts';
import type { SourceFile } from '../../workspace/disk.ts';
import type { Setup } from '../../workspace/discovery/setup.ts';
import { memoize } from '../../workspace/memoize.ts';
import type { Surroundings } from '../../workspace/script-files/called-scripts.ts';
import { readExecLine, readShellLine, type CommandLine } from './command-lines.ts';
import { hookHandlers, type HookBlock, type HookHandler } from './hooks.ts';
import { surroundingsOf } from './surroundings.ts';

export interface HookCommand extends CommandLine {
  handler: HookHandler;
  /** The file that declares the hook. */
  file: SourceFile;
  command: StringNode;
  /** Defined in exec form only. */
  args: StringNode[] | undefined;
  around: Surroundings;
}

export const hookCommands = memoize((setup: Setup): HookCommand[] =>
  hookHandlers(setup).flatMap((handler) => {
    const { node, block } = handler;
    const command = stringAt(node, 'command');
    if (!command || stringAt(node, 'type')?.value !== 'command') return [];
    const list = nodeAt(node, 'args');
    const args = list?.type === 'list' ? stringsOf(list) : undefined;
    if (!args && stringAt(node, 'shell')?.value === 'powershell') return [];
    const { file } = block;
    const around = surroundingsOfHook(setup, block);
    const line = args
      ? readExecLine([command, ...args].map(execWord), around, (word) =>
          locatorFor(file.text, word),
        )
      : readShellLine(
          { program: 'sh', text: command.value, locate: locatorFor(file.text, command) },
          around,
        );
    return [{ ...line, handler, file, command, args, around }];
  }),
);

/** Whether a hook in exec form hands its arguments to a program that reads them as a command line. */
export function startsOwnShell({ command, shells }: HookCommand): boolean {
  return (
    shells.length > 0 || /(^|[/\\])(cmd|pwsh|powershell|wsl|ssh|fish)(\.exe)?$/i.test(command.value)
  );
}

/** Outside a plugin, a skill's hooks get the skill's folder as their plugin root. */
function surroundingsOfHook(setup: Setup, { source, file }: HookBlock): Surroundings {
  const isOwnRoot = source === 'skill' && (setup.kind === 'project' || setup.kind === 'user');
  return surroundingsOf(setup, isOwnRoot ? { CLAUDE_PLUGIN_ROOT: dirname(file.path) } : {});
}

/** In exec form only the placeholders with braces are filled in. */
function execWord({ value, span }: StringNode): ShellWord {
  const pieces = value
    .split(/\$\{(CLAUDE_(?:PROJECT_DIR|PLUGIN_ROOT|PLUGIN_DATA)|user_config\.[^}]+)\}/)
    .map((text, index): Piece =>
      index % 2 === 0
        ? { kind: 'text', text, quote: 'single' }
        : { kind: 'variable', name: text, quote: 'double' },
    );
  return { value, span, pieces };
}
