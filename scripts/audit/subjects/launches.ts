// Every command that Claude Code starts by itself: hooks, helpers in settings and inline shell.
import { HELPER_COMMANDS } from '../../host/helper-commands.ts';
import { locatorFor } from '../../syntax/string-span.ts';
import { stringAt, type StringNode } from '../../syntax/tree.ts';
import type { SourceFile } from '../../workspace/disk.ts';
import type { Setup } from '../../workspace/discovery/setup.ts';
import { memoize } from '../../workspace/memoize.ts';
import { readShellLine, type CommandLine, type ScriptUse } from './command-lines.ts';
import { hookCommands } from './hook-commands.ts';
import { liveInlineShells } from './inline-shell.ts';
import { surroundingsOf } from './surroundings.ts';

export interface Launch extends CommandLine {
  kind: 'hook' | 'helper' | 'inline';
  /** A hook's event, or a helper's setting. */
  trigger: string | undefined;
  file: SourceFile;
  /** The value that holds the command; inline shell has none. */
  node: StringNode | undefined;
  isExecForm: boolean;
}

export interface LaunchedScript extends ScriptUse {
  launch: Launch;
}

export const launches = memoize((setup: Setup): Launch[] => [
  ...hookCommands(setup).map(({ shells, scripts, handler, file, command, args }): Launch => ({
    kind: 'hook',
    trigger: handler.event,
    file,
    node: command,
    isExecForm: args !== undefined,
    shells,
    scripts,
  })),
  ...helperLaunches(setup),
  ...liveInlineShells(setup).map(({ shells, scripts, component }): Launch => ({
    kind: 'inline',
    trigger: undefined,
    file: component.file,
    node: undefined,
    isExecForm: false,
    shells,
    scripts,
  })),
]);

export const launchedScripts = memoize((setup: Setup): LaunchedScript[] =>
  launches(setup).flatMap((launch) => launch.scripts.map((script) => ({ ...script, launch }))),
);

/** The scripts of hooks and helpers, which no permission check stands before. */
export const configuredScripts = memoize((setup: Setup): LaunchedScript[] =>
  launchedScripts(setup).filter(({ launch }) => launch.kind !== 'inline'),
);

function helperLaunches(setup: Setup): Launch[] {
  return setup.settings.flatMap(({ file, root }) =>
    HELPER_COMMANDS.flatMap((keys): Launch[] => {
      const node = stringAt(root, ...keys);
      if (!node) return [];
      const code = { program: 'sh', text: node.value, locate: locatorFor(file.text, node) };
      const line = readShellLine(code, surroundingsOf(setup));
      return [{ ...line, kind: 'helper', trigger: keys[0], file, node, isExecForm: false }];
    }),
  );
}
