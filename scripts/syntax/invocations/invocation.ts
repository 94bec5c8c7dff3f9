import { resolve } from 'node:path';

/** Stands in a text for each piece that only a run can tell. */
export const UNKNOWN = '\ufffc';

export interface Argument {
  /** As the program gets it, with `UNKNOWN` for unknown pieces and a glob left unexpanded. */
  text: string;
  /** Whether `text` is free of `UNKNOWN`. */
  known: boolean;
  /** If the shell would expand it: the pattern, with a `\` before each quoted `*`, `?` and `[`. */
  glob: string | undefined;
  /** The word that it came from, with its quotes and variables. */
  written: string;
  /** It starts with a variable that the line never sets, and that may well be empty. */
  startsUnset: boolean;
  /** For a word that is one `$(...)` or `<(...)`: the last program in it. */
  from?: Invocation;
}

export interface Redirect {
  /** Here-documents and here-strings are not listed: they are `stdin`. */
  operator: string;
  descriptor: number | undefined;
  target: Argument;
  /** Whether `target` is a file that is opened for writing. */
  writes: boolean;
}

/** Where operands come from that the line does not spell out. An `UNKNOWN` argument holds their place. */
export interface Supplier {
  by: 'xargs' | 'find';
  /** The `find` itself, or the program that is piped into `xargs`. */
  source: Invocation | undefined;
}

export interface Invocation {
  /** Without its folder or `.exe`. Empty for a bare redirection. */
  program: string;
  /** The word that names the program. */
  command: Argument;
  args: Argument[];
  /** Undefined after a `cd` to a folder that only a run can tell. */
  cwd: string | undefined;
  /** What the line sets for it: in front of it, through `env`, or by an earlier `export`. */
  env: Record<string, string>;
  /** Those of the groups and wrappers around it, then its own. */
  redirects: Redirect[];
  /** What it is given to read, if any of that is known. May hold `UNKNOWN`. */
  stdin: string | undefined;
  /** What it prints, for `echo`, `printf`, `cat`, `tee` and the like. May hold `UNKNOWN`. */
  stdout: string | undefined;
  pipedFrom: Invocation | undefined;
  supplier: Supplier | undefined;
  /** The programs that start it, outermost first, such as `sudo` and `bash`. Each is listed too. */
  via: string[];
  /** It runs in a container or on another machine. */
  remote: boolean;
}

export function literal(text: string): Argument {
  return {
    text,
    known: !text.includes(UNKNOWN),
    glob: undefined,
    written: text,
    startsUnset: false,
  };
}

/** The absolute path that `text` names, or undefined when only a run can tell. */
export function pathOf(text: string, cwd: string | undefined): string | undefined {
  if (text === '' || text.includes(UNKNOWN)) return undefined;
  // Git Bash writes C:\ as /c/.
  const path = process.platform === 'win32' ? text.replace(/^\/([a-z])(?:\/|$)/i, '$1:/') : text;
  if (/^(?:\/|[a-z]:[/\\])/i.test(path)) return resolve(cwd ?? '/', path);
  return cwd === undefined ? undefined : resolve(cwd, path);
}

/** Whether writing to it changes no file. */
export function isStream({ text }: Argument): boolean {
  return /^\/dev\/(?:null|tty|std(?:out|err)|fd\/\d+)$/.test(text);
}

/** What a program reads from a file that is its own input or a `<(...)`, if that is known. */
export function contentOf(file: Argument, { stdin }: Invocation): string | undefined {
  if (file.text === '-' || file.text === '/dev/stdin') return stdin;
  return file.written.startsWith('<(') ? file.from?.stdout : undefined;
}
