// Words here are spelled as the shell needs them, so that they can be put into a suggestion.

export interface CommandLine {
  operands: string[];
  /** Each option as written, with its value if it takes one. */
  options: [name: string, value: string | undefined][];
  /** What follows the operand that names a script or a program. It is not the manager's. */
  rest: string[];
}

export interface Equivalent {
  /** Undefined where the wanted manager has no one command for the job. */
  words: string[] | undefined;
  /** Options that could not be carried over. */
  dropped: string[];
}

/** Reads until `isComplete` says that the operands so far have named something to run. */
export function readCommandLine(
  words: readonly string[],
  valued: ReadonlySet<string>,
  isComplete: (operands: string[]) => boolean,
): CommandLine {
  const line: CommandLine = { operands: [], options: [], rest: [...words] };
  let hasOptionsEnded = false;
  while (!isComplete(line.operands)) {
    const word = line.rest.shift();
    if (word === undefined) break;
    if (word === '--') hasOptionsEnded = true;
    else if (hasOptionsEnded || !word.startsWith('-')) line.operands.push(word);
    else line.options.push(...optionsIn(word, valued, line.rest));
  }
  if (line.rest[0] === '--') line.rest.shift();
  return line;
}

function optionsIn(
  word: string,
  valued: ReadonlySet<string>,
  following: string[],
): CommandLine['options'] {
  const equals = word.indexOf('=');
  if (equals !== -1) return [[word.slice(0, equals), word.slice(equals + 1)]];
  const names = /^-[A-Za-z]{2,}$/.test(word) ? Array.from(word.slice(1), (c) => `-${c}`) : [word];
  return names.map((name) => [name, valued.has(name) ? following.shift() : undefined]);
}

/** Removes the options of these names, and returns their values; '' for one that has none. */
export function take(line: CommandLine, ...names: string[]): string[] {
  const taken = line.options.filter(([name]) => names.includes(name));
  line.options = line.options.filter(([name]) => !names.includes(name));
  return taken.map(([, value = '']) => value);
}

export function takeFlag(line: CommandLine, ...names: string[]): boolean {
  return take(line, ...names).length > 0;
}

export function optionNames({ options }: CommandLine): string[] {
  return options.map(([name]) => name);
}
