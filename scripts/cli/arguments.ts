import { parseArgs } from 'node:util';
import { quote } from '../syntax/phrases.ts';
import { UserError } from '../workspace/user-error.ts';
import type { Command, Flag, Flags, FlagValues } from './command.ts';
import { unknownChoice, unknownFlag } from './hints.ts';

interface Arguments {
  operands: string[];
  flags: FlagValues<Flags>;
}

/** `parseArgs` splits the words; the faults are worded here, to name the way out. */
export function parseArguments(command: Command, args: string[]): Arguments {
  const declared = Object.entries(command.flags);
  const spellings = new Map(
    declared.flatMap(([name, flag]) =>
      [name, flag.alias ?? name].map((key) => [key, { name, flag }]),
    ),
  );
  const options = Object.fromEntries(
    [...spellings].map(([key, { flag }]) => [
      key,
      { type: flag.type === 'boolean' ? flag.type : ('string' as const) },
    ]),
  );
  const { tokens, positionals } = parseArgs({
    args: withBareValues(command.flags, args),
    options,
    strict: false,
    tokens: true,
  });

  const flags = Object.fromEntries(declared.map(([name, flag]) => [name, defaultOf(flag)]));
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const word = args[token.index] ?? '';
    const known = spellings.get(token.name);
    // `parseArgs` reads `-yes` as three flags.
    if (!known || /^-[^-]./.test(word)) throw unknownFlag(command, word);
    const value = valueOf(known.flag, token.rawName, token.value, token.inlineValue);
    const earlier = flags[known.name];
    flags[known.name] = Array.isArray(earlier) ? [...earlier, String(value)] : value;
  }

  const surplus = positionals[command.maxOperands ?? Infinity];
  if (surplus !== undefined) {
    const fault =
      command.maxOperands === 0
        ? 'is not a flag, and only flags are taken'
        : 'is one argument too many';
    throw new UserError(`${quote(surplus)} ${fault}. See \`claire ${command.name} --help\`.`);
  }
  return { operands: positionals, flags: flags as FlagValues<Flags> };
}

/** `parseArgs` knows no optional values, and would take the next flag for one. */
function withBareValues(flags: Flags, args: string[]): string[] {
  return args.map((arg, index) => {
    const flag = arg.startsWith('--') ? flags[arg.slice(2)] : undefined;
    const isBare = args[index + 1]?.startsWith('-') ?? true;
    return flag?.type === 'string' && flag.bare !== undefined && isBare
      ? `${arg}=${flag.bare}`
      : arg;
  });
}

function defaultOf(flag: Flag): string | string[] | boolean | undefined {
  if (flag.type === 'boolean') return false;
  if (flag.type === 'list') return [];
  return flag.type === 'choice' && !flag.optional ? flag.choices[0] : undefined;
}

function valueOf(
  flag: Flag,
  written: string,
  value: string | undefined,
  isInline = false,
): string | boolean {
  if (flag.type === 'boolean') {
    if (value !== undefined) throw new UserError(`${written} takes no value.`);
    return true;
  }
  if (flag.type === 'choice' && !flag.choices.includes(value ?? '')) {
    throw unknownChoice(written, value ?? '', flag.choices);
  }
  // The next flag is no value, but `--- text` and whatever follows a `=` are.
  if (value === undefined || (!isInline && /^--(?!-)/.test(value)))
    throw new UserError(`${written} needs a value.`);
  return value;
}
