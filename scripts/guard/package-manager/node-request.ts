// What a call to npm, yarn, pnpm or bun asks for, apart from how that manager spells it.
import {
  optionNames,
  take,
  takeFlag,
  type CommandLine,
} from '../../syntax/invocations/command-line.ts';
import {
  readNodeLine,
  type NodeAction,
  type NodeLine,
  type NodeManager,
} from '../../syntax/invocations/node-line.ts';

export interface NodeRequest {
  action: NodeAction;
  /** Packages, or the one script or program. */
  names: string[];
  /** For the script or program. */
  args: string[];
  saveAs: 'dev' | 'optional' | 'peer' | undefined;
  isExact: boolean;
  isGlobal: boolean;
  isProduction: boolean;
  ignoresScripts: boolean;
  /** The packages that provide a fetched program. */
  providers: string[];
  workspaces: string[] | 'all';
  folder: string | undefined;
  dropped: string[];
}

/** Undefined for a query, and for anything else that any manager may do. */
export function readNodeRequest(
  manager: NodeManager,
  words: readonly string[],
  isInstalled: (program: string) => boolean,
): NodeRequest | undefined {
  const line = readNodeLine(manager, words);
  if (!line || takeFlag(line, '-v', '--version', '-h', '--help', '--dry-run')) return undefined;
  const action = preciseAction(manager, line, isInstalled);
  return { action, names: line.operands, ...detailsOf(manager, line) };
}

function preciseAction(
  manager: NodeManager,
  line: NodeLine,
  isInstalled: (program: string) => boolean,
): NodeAction {
  const { action, operands } = line;
  if (action === 'add' && operands.length === 0)
    return takeFlag(line, '--frozen-lockfile', '--immutable') ? 'ci' : 'install';
  const fetchesIfMissing = action === 'exec' && (manager === 'npm' || manager === 'bun');
  return fetchesIfMissing && !operands.every(isInstalled) ? 'dlx' : action;
}

function detailsOf(manager: NodeManager, line: CommandLine): Omit<NodeRequest, 'action' | 'names'> {
  const saveOptions = {
    dev: ['-D', '--save-dev', '--dev', ...(manager === 'bun' ? ['-d'] : [])],
    optional: ['-O', '--save-optional', '--optional'],
    peer: ['--save-peer', '--peer', ...(manager === 'yarn' ? ['-P'] : [])],
  };
  const named = take(line, '--workspace', '--filter', '-F', ...(manager === 'npm' ? ['-w'] : []));
  // Defaults elsewhere, or of no effect on the outcome.
  take(line, '-S', '--save', '-y', '--yes', '-s', '--silent', '--quiet');
  return {
    args: line.rest,
    saveAs: (['dev', 'optional', 'peer'] as const).find((kind) =>
      takeFlag(line, ...saveOptions[kind]),
    ),
    isExact: takeFlag(line, '-E', '--save-exact', '--exact'),
    isGlobal: takeFlag(line, '-g', '--global'),
    isProduction:
      takeFlag(line, '--production', '--prod') ||
      take(line, '--omit', '--only').some((kind) => /^(?:dev|prod)/.test(kind)),
    ignoresScripts: takeFlag(line, '--ignore-scripts'),
    providers: take(line, '--package', '-p'),
    workspaces: takeFlag(line, '--workspaces', '-r', '--recursive') ? 'all' : named,
    folder: take(line, '--prefix', '--dir', '-C', '--cwd').at(-1),
    dropped: optionNames(line),
  };
}
