import { entriesOf, nodeAt, type DataNode } from '../../../syntax/tree.ts';
import type { Folder } from '../folder.ts';
import { forFiles, TASKS, withExtensions } from '../stack.ts';
import type { Commands, FileCommands, Stack, Task } from '../stack.ts';
import { globsOf, workspacesOf } from '../workspaces.ts';
import { managerOf, type NodeManager } from './managers.ts';
import type { Scripts } from './script-calls.ts';
import { ownScriptFor, workspaceScriptFor, type ScriptSources } from './scripts.ts';
import { CODE, toolFor, toolsOf, type NodeTool } from './tools.ts';

const MANIFEST = 'package.json';

/** Each workspace configures these for itself, so a bare tool at the top would run them wrongly. */
const PER_PACKAGE: Task[] = ['typecheck', 'test'];

export function nodeStack(folder: Folder): Stack | undefined {
  if (!folder.has(MANIFEST)) return undefined;
  const manifest = folder.json(MANIFEST);
  const manager = managerOf(folder, manifest);
  const members = workspacesOf(folder, workspaceGlobs(folder, manifest), MANIFEST);
  const lockfile = folder.first(...manager.lockfiles);
  const tools = toolsOf(folder, manifest);
  const scripts = {
    manager,
    own: scriptsOf(manifest),
    members: members.map((member) => scriptsOf(member.json(MANIFEST))),
  };
  return {
    language: 'node',
    manager: manager.name,
    folder: folder.path,
    manifest: MANIFEST,
    lockfile,
    workspaces: members.map(({ path }) => path),
    sources: [...CODE, ...withExtensions('vue svelte astro'), MANIFEST, 'tsconfig*.json'],
    install: lockfile ? manager.frozenInstall : `${manager.name} install`,
    commands: commandsOf(scripts, tools),
    fileCommands: fileCommandsOf(manager, tools),
  };
}

function workspaceGlobs(folder: Folder, manifest: DataNode | undefined): string[] {
  return globsOf(
    nodeAt(folder.yaml('pnpm-workspace.yaml'), 'packages') ??
      nodeAt(manifest, 'workspaces', 'packages') ??
      nodeAt(manifest, 'workspaces'),
  );
}

function scriptsOf(manifest: DataNode | undefined): Scripts {
  return new Map(
    entriesOf(nodeAt(manifest, 'scripts')).flatMap(({ key, value }) =>
      value.type === 'string' ? [[key, value.value]] : [],
    ),
  );
}

/** A script comes before a bare tool, because it holds the options that the project chose. */
function commandsOf(scripts: ScriptSources, tools: NodeTool[]): Commands {
  const commands: Commands = {};
  for (const task of TASKS) {
    const isPerPackage = scripts.members.length > 0 && PER_PACKAGE.includes(task);
    const direct = isPerPackage ? undefined : toolFor(task, tools)?.project[task];
    commands[task] =
      ownScriptFor(task, scripts) ??
      workspaceScriptFor(task, scripts) ??
      (direct && `${scripts.manager.exec} ${direct}`);
  }
  return commands;
}

function fileCommandsOf({ exec }: NodeManager, tools: NodeTool[]): FileCommands {
  const commands: FileCommands = {};
  for (const task of TASKS) {
    const tool = toolFor(task, tools);
    const run = tool?.file?.[task];
    commands[task] = forFiles(run && `${exec} ${run}`, tool?.files ?? CODE);
  }
  return commands;
}
