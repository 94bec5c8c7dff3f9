import { UNKNOWN, type Argument, type Invocation } from '../syntax/invocations/invocation.ts';

/** The program and its arguments, each spelled so that a shell would read it the same again. */
export function spelledWords({ program, args }: Invocation): string[] {
  return [program, ...args.map(spelled)];
}

function spelled({ text, known, glob, written }: Argument): string {
  if (!known) return written.replaceAll(UNKNOWN, '...');
  if (glob !== undefined || /^[\w@%+=:,./^-]+$/.test(text)) return text;
  const [option = ''] = /^--[\w-]+=/.exec(text) ?? [];
  return `${option}'${text.slice(option.length).replaceAll("'", "'\\''")}'`;
}
