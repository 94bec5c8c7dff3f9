import { pathOf, type Argument, type Invocation } from './invocation.ts';
import { readOptions } from './options.ts';

export interface GitCall {
  subcommand: string;
  /** Those after the sub-command. */
  args: Argument[];
  /** With each `-C` applied. */
  cwd: string | undefined;
  /** What `-c` sets, with the keys in lower case. */
  config: Map<string, string>;
}

const GLOBAL_OPTIONS = {
  valued: '-C -c --git-dir --work-tree --namespace --config-env --attr-source',
  stopAtOperand: true,
};

/** Undefined for another program, and where git would only print its help or version. */
export function gitCallOf({
  program,
  args,
  cwd,
}: Pick<Invocation, 'program' | 'args' | 'cwd'>): GitCall | undefined {
  if (program !== 'git') return undefined;
  const { operands, has, values } = readOptions(args, GLOBAL_OPTIONS);
  const [subcommand, ...rest] = operands;
  if (!subcommand || has('-h', '--help', '-v', '--version')) return undefined;
  if (rest[0]?.text === '--help' || rest[0]?.text === '-h') return undefined;
  return {
    subcommand: subcommand.text,
    args: rest,
    cwd: values('-C').reduce((from, { text }) => pathOf(text || '.', from), cwd),
    config: new Map(values('-c').map(({ text }) => settingOf(text))),
  };
}

function settingOf(text: string): [string, string] {
  const [key = '', ...value] = text.split('=');
  return [key.toLowerCase(), value.length > 0 ? value.join('=') : 'true'];
}
