/** 0: nothing wrong. 1: findings or a refusal. 2: could not run. */
export type ExitCode = 0 | 1 | 2;

export type Flag = FlagKind & {
  /** Another name: one letter, or what other commands call the same thing. */
  alias?: string;
};

type FlagKind =
  | { help: string; type: 'boolean' }
  /** `value` names the flag's value in the help. With `bare`, it may be left out and is then that. */
  | { help: string; type: 'string'; value: string; bare?: string }
  /** May be given several times. */
  | { help: string; type: 'list'; value: string }
  /** The first choice is the default. An `optional` flag has none. */
  | { help: string; type: 'choice'; choices: readonly string[]; optional?: true };

export type Flags = Record<string, Flag>;

export type FlagValues<Declared extends Flags> = {
  [Name in keyof Declared]: Declared[Name] extends { choices: readonly (infer Choice)[] }
    ? Choice | (Declared[Name] extends { optional: true } ? undefined : never)
    : Declared[Name] extends { type: 'boolean' }
      ? boolean
      : Declared[Name] extends { type: 'list' }
        ? string[]
        : string | undefined;
};

export interface Command<Declared extends Flags = Flags> {
  name: string;
  /** The operands, as the usage line shows them. */
  operands: string;
  maxOperands?: number;
  summary: string;
  /** What a terminal shows while it works, if that can take long. */
  progress?: string;
  flags: Declared;
  examples: string[];
  run(operands: string[], flags: FlagValues<Declared>): ExitCode | Promise<ExitCode>;
}

export function defineCommand<const Declared extends Flags>(command: Command<Declared>): Command {
  return command;
}

export const FORMAT_FLAG = {
  type: 'choice',
  choices: ['text', 'json'],
  help: 'The form of the output.',
} as const;
