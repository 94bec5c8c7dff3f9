// Starts a command handler the way Claude Code does.
import { nodeAt, stringsOf } from '../syntax/tree.ts';
import { runProgram, runShell, type Run, type RunOptions } from '../workspace/process/run.ts';
import { textOf, type Declared } from './gather.ts';

export interface Launch extends RunOptions {
  env: NodeJS.ProcessEnv;
  options: Record<string, string>;
}

const PLACEHOLDER = /\$\{(CLAUDE_(?:PROJECT_DIR|PLUGIN_ROOT|PLUGIN_DATA)|user_config\.[^}]+)\}/g;
const OPTION = 'user_config.';

export function runCommand(hook: Declared, launch: Launch): Promise<Run> {
  const command = textOf(hook, 'command') ?? '';
  const argList = nodeAt(hook.node, 'args');
  const args = stringsOf(argList).map(({ value }) => value);
  const valueOf = (name: string): string | undefined =>
    name.startsWith(OPTION) ? launch.options[name.slice(OPTION.length)] : launch.env[name];

  for (const [written, name = ''] of [command, ...args].join(' ').matchAll(PLACEHOLDER)) {
    const isOption = name.startsWith(OPTION);
    if (isOption && !argList) return refused(`${written} is refused in a command without "args"`);
    if (valueOf(name) === undefined) return refused(`${written} has no value for this hook`);
  }

  const fill = (text: string): string =>
    text.replace(PLACEHOLDER, (_, name: string) => valueOf(name) ?? '');
  if (argList) return runProgram(fill(command), args.map(fill), launch);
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

function refused(why: string): Promise<Run> {
  return Promise.resolve({ ending: 'not-started', why, stdout: '', stderr: '' });
}
