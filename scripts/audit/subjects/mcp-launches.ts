// The file that a local MCP server is started from.
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { scriptCall } from '../../syntax/script-call.ts';
import type { StringNode } from '../../syntax/tree.ts';
import type { Setup } from '../../workspace/discovery/setup.ts';
import { isGitIgnored } from '../../workspace/git/gitignore.ts';
import { memoize } from '../../workspace/memoize.ts';
import { portablePath, upFrom } from '../../workspace/paths.ts';
import { BUILD_FOLDER, followBrokenLink } from '../../workspace/script-files/script-file.ts';
import { commandWords, wantedServers, type McpServer } from './mcp-servers.ts';

export interface Launch {
  server: McpServer;
  /** The word that names the script, or the folder to which the runner changes. */
  word: StringNode;
  /** Absolute; undefined when only a run can tell. */
  path: string | undefined;
  /** The word is a plain relative path, so it counts from where the session started. */
  isRelative: boolean;
  runsDirectly: boolean;
}

const FOLDER_RUNNERS = /(^|\/)(uv|bun|npm|pnpm|poetry)$/;
const FOLDER_FLAG = /^--(directory|project|cwd|prefix|dir)(=|$)/;
const FILE_RUNNER = /^java .*-jar$|^(uvx? (.* )?)?(fast)?mcp run$/;
const BUILD_FILE =
  /^(package\.json|Cargo\.toml|go\.mod|pyproject\.toml|requirements\.txt|Makefile|composer\.json)$/;

export const mcpLaunches = memoize((setup: Setup): Launch[] =>
  wantedServers(setup).flatMap((server) => {
    const target = targetOf(commandWords(server));
    if (!target) return [];
    const { value } = target.word;
    const isRelative = !isAbsolute(value) && !/^~|[$%:]/.test(value);
    const inProject = isRelative && setup.kind === 'project';
    const path = inProject
      ? resolve(setup.root, value.replaceAll('\\', '/'))
      : expandedPath(value, server, setup);
    return [{ ...target, server, path, isRelative }];
  }),
);

/** Unlike `mayAppearLater`, it asks for a manifest to build from, and the folder may exist already. */
export function isBuildProduct({ root, disk }: Setup, path: string): boolean {
  if ([path, followBrokenLink(disk, path)].some((place) => isGitIgnored(disk, place))) return true;
  const folders = portablePath(root, dirname(path)).split('/');
  return (
    folders.some((name) => BUILD_FOLDER.test(name)) &&
    upFrom(dirname(path), root).some((folder) =>
      disk.list(folder).some(({ name }) => BUILD_FILE.test(name)),
    )
  );
}

function targetOf(words: StringNode[]): Pick<Launch, 'word' | 'runsDirectly'> | undefined {
  const program = words[0]?.value ?? '';
  const flag = FOLDER_RUNNERS.test(program)
    ? runnerWords(words).findIndex(({ value }) => FOLDER_FLAG.test(value))
    : -1;
  if (flag !== -1) {
    const word = words[flag]?.value.includes('=') ? undefined : words[flag + 1];
    return word && { word, runsDirectly: false };
  }
  if (/\s/.test(program)) return undefined;
  const call = scriptCall(words);
  if (!call) return runnerOperand(words);
  const runsDirectly = call.interpreter === undefined;
  // A bare program is looked for on PATH, and Node adds a missing extension.
  const namesFile = (runsDirectly ? /\// : /^[^*]+\.[a-z]+$/).test(call.script.value);
  return namesFile ? { word: call.script, runsDirectly } : undefined;
}

/** The words up to the server's own arguments. npm reads its flags as far as `--`. */
function runnerWords(words: StringNode[]): StringNode[] {
  const isNpm = /(^|\/)npm$/.test(words[0]?.value ?? '');
  const end = words.findIndex(({ value }, index) => {
    const isOperand = index > 0 && !/^(-|(run|exec)$)/.test(value);
    return value === '--' || (!isNpm && isOperand && !words[index - 1]?.value.startsWith('-'));
  });
  return end === -1 ? words : words.slice(0, end);
}

/** `java -jar server.jar`, `uvx fastmcp run server.py` */
function runnerOperand(words: StringNode[]): Pick<Launch, 'word' | 'runsDirectly'> | undefined {
  const index = words.findIndex(({ value }) => /\.(jar|py)$/.test(value));
  const before = words
    .slice(0, index)
    .map(({ value }) => value)
    .join(' ');
  const word = words[index];
  return word && FILE_RUNNER.test(before) ? { word, runsDirectly: false } : undefined;
}

function expandedPath(
  value: string,
  { scope }: McpServer,
  { kind, root }: Setup,
): string | undefined {
  const variable = kind === 'plugin' ? '${CLAUDE_PLUGIN_ROOT}' : '${CLAUDE_PROJECT_DIR:-.}';
  const isKnown = (kind === 'plugin' || scope === 'project') && value.startsWith(variable);
  const rest = value.slice(variable.length);
  return isKnown && !/[$\\]/.test(rest) ? join(root, rest) : undefined;
}
