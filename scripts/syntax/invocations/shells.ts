// The programs that run text as shell code.
import { gitCallOf } from './git-call.ts';
import type { Invocation } from './invocation.ts';
import { toValue } from './marks.ts';
import { readOptions } from './options.ts';
import { joinedScript, type Start } from './start.ts';

const SHELLS = ['sh', 'bash', 'zsh', 'dash', 'ksh', 'ash', 'fish'];

export function shellStart(invocation: Invocation): Start | undefined {
  const { program, args, stdin } = invocation;
  if (SHELLS.includes(program)) return scriptOfShell(invocation);
  switch (program) {
    case 'eval':
      return { script: joinedScript(args), inSameShell: true };
    case 'source':
    case '.':
      if (args[0]?.text !== '/dev/stdin' || stdin === undefined) return undefined;
      return { script: stdin, inSameShell: true, usesUpStdin: true };
    case 'git':
      return scriptOfGit(invocation);
    case 'trap':
      return args.length > 1 ? { script: readOptions(args).operands[0]?.text ?? '' } : undefined;
    case 'watch': {
      const { operands } = readOptions(args, { valued: '-n --interval', stopAtOperand: true });
      return { script: joinedScript(operands) };
    }
    case 'su': {
      const { values } = readOptions(args, { valued: '-c -s -g --command --shell --group' });
      const script = values('-c', '--command')[0]?.text ?? stdin;
      return script === undefined ? undefined : { script, usesUpStdin: script === stdin };
    }
    default:
      return undefined;
  }
}

function scriptOfShell({ args, stdin }: Invocation): Start | undefined {
  const { operands, has } = readOptions(args, {
    valued: '-o -O --rcfile --init-file',
    stopAtOperand: true,
  });
  // With -n it only checks the syntax.
  if (has('-n')) return undefined;
  const [first, ...rest] = operands;
  if (has('-c')) return first && { script: first.text, parameters: rest.map(toValue) };

  const readsStdin = !first || has('-s') || first.text === '-' || first.text === '/dev/stdin';
  if (!readsStdin || stdin === undefined) return undefined;
  const parameters = ['sh', ...(has('-s') ? operands : rest).map(toValue)];
  return { script: stdin, parameters, usesUpStdin: true };
}

function scriptOfGit(invocation: Invocation): Start | undefined {
  const git = gitCallOf(invocation);
  if (git?.subcommand !== 'submodule') return undefined;
  const [verb, ...rest] = readOptions(git.args, { stopAtOperand: true }).operands;
  if (verb?.text !== 'foreach') return undefined;
  const { operands } = readOptions(rest, { stopAtOperand: true });
  return { script: joinedScript(operands), cwd: undefined };
}
