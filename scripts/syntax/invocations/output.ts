// What a program prints, for the few whose output follows from the line itself.
import { basename, dirname } from 'node:path';
import { gitCallOf } from './git-call.ts';
import { pathOf, UNKNOWN, type Invocation } from './invocation.ts';
import { readOptions } from './options.ts';
import type { Context, Walk } from './scope.ts';

const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', '0': '\0', '\\': '\\' };
const FORMAT_SPECIFIER = /%(?:%|[-+ #\d.]{0,12}[a-z])/gi;
const MAX_REPEATED_LENGTH = 1_000_000;

export function outputOf(invocation: Invocation, { walk, scope }: Context): string | undefined {
  const { program, args, cwd, stdin } = invocation;
  const texts = args.map(({ text }) => text);
  const operands = (): string[] => readOptions(args).operands.map(({ text }) => text);
  switch (program) {
    case 'echo':
      return echoed(texts);
    case 'printf':
      return formatted(texts[0] === '--' ? texts.slice(1) : texts);
    case 'cat':
      return operands().every((text) => text === '-') ? stdin : undefined;
    case 'tee':
      return stdin;
    case 'pwd':
      return line(cwd);
    case 'which':
    case 'command': {
      const looksUp = program === 'which' || texts[0] === '-v';
      return looksUp ? line(`${UNKNOWN}/${texts.at(-1) ?? ''}`) : undefined;
    }
    case 'whoami':
      return line(scope.variables.get('USER')?.[0]);
    case 'realpath':
    case 'readlink':
      return line(pathOf(operands()[0] ?? '', cwd));
    case 'dirname':
    case 'basename': {
      const [path, ...others] = operands();
      if (path === undefined || path.includes(UNKNOWN) || others.length > 0) return undefined;
      return line(program === 'dirname' ? dirname(path) : basename(path));
    }
    case 'git':
      return line(repositoryPath(invocation, walk));
    default:
      return undefined;
  }
}

function line(text: string | undefined): string | undefined {
  return text === undefined ? undefined : `${text}\n`;
}

function echoed(texts: string[]): string {
  const start = texts.findIndex((text) => !/^-[neE]+$/.test(text));
  const flags = (start < 0 ? texts : texts.slice(0, start)).join('');
  const text = start < 0 ? '' : texts.slice(start).join(' ');
  return (flags.includes('e') ? unescaped(text) : text) + (flags.includes('n') ? '' : '\n');
}

function formatted([format, ...values]: string[]): string | undefined {
  if (format === undefined || format === '-v') return undefined;
  let output = '';
  let used = 0;
  // The format is used again for as long as values are left.
  do {
    output += unescaped(format).replace(FORMAT_SPECIFIER, (placeholder) => {
      if (placeholder === '%%') return '%';
      const value = values[used++] ?? '';
      return placeholder === '%b' ? unescaped(value) : value;
    });
  } while (used > 0 && used < values.length && output.length < MAX_REPEATED_LENGTH);
  return output;
}

function unescaped(text: string): string {
  return text.replace(/\\([ntr0\\])/g, (all, letter: string) => ESCAPES[letter] ?? all);
}

function repositoryPath(invocation: Invocation, { repositoryRoot }: Walk): string | undefined {
  const git = gitCallOf(invocation);
  if (git?.subcommand !== 'rev-parse' || git.cwd === undefined || git.args.length !== 1)
    return undefined;
  const asked = git.args[0]?.text ?? '';
  if (asked === '--show-toplevel') return repositoryRoot?.(git.cwd);
  const isGitFolder = /^--(?:absolute-git|git|git-common)-dir$/.test(asked);
  return isGitFolder ? pathOf('.git', repositoryRoot?.(git.cwd)) : undefined;
}
