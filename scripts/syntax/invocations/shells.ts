// The programs that run text as shell code.
import { gitCallOf } from './git-call.ts';
import { contentOf, literal, UNKNOWN, type Invocation } from './invocation.ts';
import { toValue } from './marks.ts';
import { readOptions } from './options.ts';
import { joinedScript, type Start } from './start.ts';

const SHELLS = ['sh', 'bash', 'zsh', 'dash', 'ksh', 'ash', 'fish'];
const REBASE_OPTIONS = { valued: '-x -s -X --exec --onto', attached: '-S -r' };

export function shellStart(invocation: Invocation): Start | undefined {
  const { program, args, stdin } = invocation;
  if (SHELLS.includes(program)) return scriptOfShell(invocation);
  switch (program) {
    case 'eval':
      return { script: joinedScript(args), inSameShell: true };
    case 'source':
    case '.':
      return (
        args[0] && { script: contentOf(args[0], invocation), inSameShell: true, usesUpStdin: true }
      );
    case 'git':
      return scriptOfGit(invocation);
    case 'trap':
      return args.length > 1 ? { script: readOptions(args).operands[0]?.text ?? '' } : undefined;
    case 'watch': {
      const { operands } = readOptions(args, { valued: '-n --interval', stopAtOperand: true });
      return { script: joinedScript(operands) };
    }
    case 'parallel': {
      const { operands } = readOptions(args, { valued: '-j -n -a --jobs', stopAtOperand: true });
      const [template = ''] = joinedScript(operands).split(' :::', 1);
      return { script: template.replace(/\{[./\d]*\}/g, UNKNOWN), usesUpStdin: true };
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

function scriptOfShell(invocation: Invocation): Start | undefined {
  // `+x` and `+o name` switch an option off.
  const args = invocation.args.map((arg) =>
    /^\+\w+$/.test(arg.text) ? literal(/o$/i.test(arg.text) ? '-o' : '-x') : arg,
  );
  const { operands, has } = readOptions(args, {
    valued: '-o -O --rcfile --init-file',
    stopAtOperand: true,
  });
  // With -n it only checks the syntax.
  if (has('-n')) return undefined;
  const [first, ...rest] = operands;
  if (has('-c')) return first && { script: first.text, parameters: rest.map(toValue) };

  const script = !first || has('-s') ? invocation.stdin : contentOf(first, invocation);
  if (script === undefined) return undefined;
  const parameters = ['sh', ...(has('-s') ? operands : rest).map(toValue)];
  return { script, parameters, usesUpStdin: true };
}

function scriptOfGit(invocation: Invocation): Start | undefined {
  const git = gitCallOf(invocation);
  if (!git) return undefined;
  if (git.subcommand === 'rebase') {
    const scripts = readOptions(git.args, REBASE_OPTIONS).values('-x', '--exec');
    // Each gets a shell of its own.
    return { script: scripts.map(({ text }) => `(${text}\n)`).join('\n'), cwd: git.cwd };
  }
  const [verb, ...rest] = readOptions(git.args, { stopAtOperand: true }).operands;
  if (git.subcommand === 'bisect' && verb?.text === 'run') return { words: rest, cwd: git.cwd };
  if (git.subcommand !== 'submodule' || verb?.text !== 'foreach') return undefined;
  const { operands } = readOptions(rest, { stopAtOperand: true });
  return { script: joinedScript(operands), cwd: undefined };
}
