// Reads a program's arguments the way that getopt does.
import type { Argument } from './invocation.ts';

const MAX_CLUSTER = 64;

/** Names are written with their dashes and parted by spaces: `-m -F --message`. */
export interface OptionSyntax {
  /** Options that take a value, attached or as the next argument. */
  valued?: string;
  /** Short options whose value is optional, and so must be attached: `-i.bak`. */
  attached?: string;
  /** Further long options. If given, an unambiguous abbreviation counts as the full name. */
  long?: string;
  /** The first operand ends the options, as for a program that starts another. */
  stopAtOperand?: boolean;
}

interface Option {
  name: string;
  value: Argument | undefined;
}

export interface Options {
  options: Option[];
  operands: Argument[];
  /** Those of the operands that follow `--`; undefined without one. */
  afterDashes: Argument[] | undefined;
  has: (...names: string[]) => boolean;
  values: (...names: string[]) => Argument[];
}

export function readOptions(args: readonly Argument[], syntax: OptionSyntax = {}): Options {
  const options: Option[] = [];
  let operands: Argument[] = [];
  let afterDashes: Argument[] | undefined;
  const pending = args.toReversed();
  const takeNext = (): Argument | undefined => pending.pop();

  for (let arg = takeNext(); arg; arg = takeNext()) {
    if (arg.text === '--') {
      afterDashes = pending.reverse();
      operands = operands.concat(afterDashes);
      break;
    }
    if (arg.text.startsWith('--')) options.push(longOption(arg, syntax, takeNext));
    else if (/^-./s.test(arg.text)) options.push(...shortOptions(arg, syntax, takeNext));
    else if (syntax.stopAtOperand) operands = [arg, ...pending.splice(0).reverse()];
    else operands.push(arg);
  }

  const named = (names: string[]): Option[] => options.filter(({ name }) => names.includes(name));
  return {
    options,
    operands,
    afterDashes,
    has: (...names) => named(names).length > 0,
    values: (...names) => named(names).flatMap(({ value }) => value ?? []),
  };
}

type TakeNext = () => Argument | undefined;

function longOption(arg: Argument, { valued, long }: OptionSyntax, takeNext: TakeNext): Option {
  const [typed = ''] = arg.text.split('=', 1);
  const meant = long ? namesIn(`${long} ${valued ?? ''}`).filter((n) => n.startsWith(typed)) : [];
  const name = meant.length === 1 && meant[0] ? meant[0] : typed;
  if (typed !== arg.text) return { name, value: tailOf(arg, typed.length + 1) };
  return { name, value: namesIn(valued).includes(name) ? takeNext() : undefined };
}

function shortOptions(arg: Argument, syntax: OptionSyntax, takeNext: TakeNext): Option[] {
  const [valued, attached] = [namesIn(syntax.valued), namesIn(syntax.attached)];
  // Some programs give a long option a single dash.
  if (valued.includes(arg.text)) return [{ name: arg.text, value: takeNext() }];

  const options: Option[] = [];
  for (let index = 1; index < Math.min(arg.text.length, MAX_CLUSTER); index++) {
    const name = `-${arg.text.charAt(index)}`;
    const rest = index + 1 < arg.text.length ? tailOf(arg, index + 1) : undefined;
    if (valued.includes(name)) return [...options, { name, value: rest ?? takeNext() }];
    if (attached.includes(name)) return [...options, { name, value: rest }];
    options.push({ name, value: undefined });
  }
  return options;
}

function namesIn(list = ''): string[] {
  return list.split(' ');
}

function tailOf(arg: Argument, start: number): Argument {
  return { ...arg, text: arg.text.slice(start), glob: undefined };
}
