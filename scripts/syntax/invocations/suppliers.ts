// `xargs` and `find -exec`, which add operands to the command that they run.
import { findCallOf } from './find-call.ts';
import { literal, UNKNOWN, type Argument, type Invocation } from './invocation.ts';
import { readOptions } from './options.ts';
import type { Start } from './start.ts';

const MAX_ITEMS = 32;

const XARGS_OPTIONS = {
  valued: '-a -d -E -I -J -L -n -P -s --arg-file --delimiter --max-args --max-procs --max-chars',
  attached: '-e -i -l',
  stopAtOperand: true,
};

export function suppliedStarts(invocation: Invocation): Start[] {
  if (invocation.program === 'xargs') return xargsStarts(invocation);
  return (findCallOf(invocation)?.commands ?? []).map(({ words, inPlace }) => ({
    words: filledIn(words, '{}', UNKNOWN),
    supplier: { by: 'find', source: invocation },
    ...(inPlace && { cwd: undefined }),
  }));
}

function xargsStarts({ args, stdin, pipedFrom }: Invocation): Start[] {
  const { operands, has, values } = readOptions(args, XARGS_OPTIONS);
  if (operands.length === 0) return [];
  const replacing = ['-I', '-J', '-i', '--replace'];
  const placeholder = has(...replacing) ? values(...replacing)[0]?.text || '{}' : undefined;

  const separator = has('-0', '--null') ? '\0' : placeholder ? '\n' : /\s+/;
  const input = has('-a', '--arg-file', '-d', '--delimiter') ? undefined : stdin;
  const listed = input?.split(separator, MAX_ITEMS + 1).filter(Boolean) ?? [UNKNOWN];
  const items = listed.length > MAX_ITEMS ? [...listed.slice(0, MAX_ITEMS), UNKNOWN] : listed;

  const commands = placeholder
    ? items.map((item) => filledIn(operands, placeholder, item))
    : [[...operands, ...items.map(literal)]];
  const supplier = { by: 'xargs', source: pipedFrom } as const;
  return commands.map((words) => ({ words, supplier, usesUpStdin: true }));
}

function filledIn(words: Argument[], placeholder: string, item: string): Argument[] {
  return words.map((word) =>
    word.text.includes(placeholder)
      ? { ...literal(word.text.split(placeholder).join(item)), written: word.written }
      : word,
  );
}
