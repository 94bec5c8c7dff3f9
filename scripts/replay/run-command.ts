// Starts a command handler the way Claude Code does.
import { resolve } from 'node:path';
import { nodeAt, stringsOf } from '../syntax/tree.ts';
import { Disk } from '../workspace/disk.ts';
import { runProgram, runShell, type Run, type RunOptions } from '../workspace/process/run.ts';
import { textOf, type Declared } from './gather.ts';

export interface Launch extends RunOptions {
  env: NodeJS.ProcessEnv;
  /** The plugin's options. */
  options: Record<string, string>;
  /** The only variables that an http handler may use, if the settings limit them. */
  headerVariables: string[] | undefined;
}

const SUBSTITUTED = /\$\{(CLAUDE_(?:PROJECT_DIR|PLUGIN_ROOT|PLUGIN_DATA)|user_config\.[^}]+)\}/g;
const OPTION = 'user_config.';

export function runCommand(hook: Declared, launch: Launch): Promise<Run> {
  const command = textOf(hook, 'command') ?? '';
  const argList = nodeAt(hook.node, 'args');
  const args = stringsOf(argList).map(({ value }) => value);
  const valueOf = (name: string): string | undefined =>
    name.startsWith(OPTION) ? launch.options[name.slice(OPTION.length)] : launch.env[name];

  for (const [written, name = ''] of [command, ...args].join(' ').matchAll(SUBSTITUTED)) {
    const isOption = name.startsWith(OPTION);
    if (isOption && !argList) return refused(`${written} is refused in a command without "args"`);
    if (valueOf(name) === undefined) return refused(`${written} has no value for this hook`);
  }

  const fill = (text: string): string =>
    text.replace(SUBSTITUTED, (_, name: string) => valueOf(name) ?? '');
  if (argList) return runDirectly(fill(command), args.map(fill), launch);
  if (textOf(hook, 'shell') === 'powershell') {
    const program = process.platform === 'win32' ? 'powershell' : 'pwsh';
    return runProgram(
      program,
      ['-NoProfile', '-NonInteractive', '-Command', fill(command)],
      launch,
    );
  }
  return process.platform === 'win32'
    ? runShell(command, launch)
    : runProgram('/bin/sh', ['-c', command], launch);
}

/** Node would hand a script without a `#!` line to `sh`. Claude Code does not. */
function runDirectly(program: string, args: string[], launch: Launch): Promise<Run> {
  const script = program.includes('/') ? new Disk().text(resolve(launch.cwd, program)) : undefined;
  if (process.platform !== 'win32' && script && (script.bom || !script.text.startsWith('#!')))
    return refused(`${program} does not begin with a #! line`);
  return runProgram(program, args, launch);
}

function refused(why: string): Promise<Run> {
  return Promise.resolve({ ending: 'not-started', why, stdout: '', stderr: '' });
}
