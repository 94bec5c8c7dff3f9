import type { ShellScript, SimpleCommand, VariableUse } from '../shell-script.ts';
import { spanAt, type Span } from '../span.ts';
import type { Input, Program } from './program.ts';
import { exitFacts, isInSubshell } from './shell-exits.ts';
import { printsIn } from './shell-output.ts';
import { requestBranchesIn } from './shell-request-tests.ts';
import { comparisonsIn, drainsStdin, fieldsIn, inheritsStdin, programOf } from './shell-stdin.ts';

const LOADER = /^(source|\.|eval)$/;
/** These only put a toolchain on the path. */
const TOOLCHAIN = /\/(activate|nvm\.sh|\.cargo\/env)$/;
const STDIN_READER = /^(read|tee|head|timeout|exec|python[\d.]*|node|bun|perl|ruby)$/;
const JUMP = /^(source|\.|exec|trap|return|kill|command|builtin|.*\$.*)$/;
const ERREXIT = /(\bset|sh)( +-\w+)* +-\w*e|errexit/;
const INFALLIBLE = /^(set|cat|echo|printf|jq|exit|)$/;
const SETTER = /^(read|export|local|declare|mapfile|getopts)$/;

export function readShell(source: string, script: ShellScript): Program {
  const { commands } = script;
  const functions = new Set(script.branches.map(({ name }) => name));
  const toInput = ({ name, span, hasFallback }: VariableUse): Input => ({
    name,
    span,
    hasDefault: hasFallback && !/[-=](""|''|\{\})?\}$/.test(source.slice(span.start, span.end)),
  });
  const setsArguments = commands.some(
    (command) => programOf(command) === 'set' && command.words.some(({ value }) => value === '--'),
  );
  const replacesStdin = commands.some(
    (command) =>
      programOf(command) === 'exec' && command.words.length === 1 && !inheritsStdin(command),
  );
  return {
    source,
    language: 'shell',
    branches: script.branches,
    functionCalls: commands
      .map((command) => ({ name: programOf(command), span: command.span }))
      .filter(({ name }) => functions.has(name)),
    variables: script.variables.map(toInput),
    assigned: [...script.assignments.flatMap(newName), ...commands.flatMap(namesSetBy)],
    args: script.variables
      .filter(({ name, inFunction }) => /^[1-9]$/.test(name) && !inFunction && !setsArguments)
      .map(toInput),
    stdinReads: (replacesStdin ? [] : commands.filter(drainsStdin)).map(({ span }) => span),
    delegates: source.includes('/dev/stdin') || commands.some(delegates),
    loadsCode: commands.some(loadsCode),
    detours: detoursIn(script, source),
    fields: fieldsIn(script, source),
    comparisons: comparisonsIn(script, source),
    requestBranches: requestBranchesIn(script, source),
    ...exitFacts(script, source),
    prints: printsIn(script, source),
  };
}

function detoursIn(script: ShellScript, source: string): Span[] {
  const { commands, variables } = script;
  // With `set -e`, any command that fails is a way out, and so is a test such as `[[ -f x ]]`.
  const stopsOnFailure = ERREXIT.test(source);
  if (stopsOnFailure && /\[\[|\(\(|\bcat +[^<>\s]|\bjq +-\w*e/.test(source)) return [spanAt(0)];
  const jumps = commands.filter(
    (command) =>
      JUMP.test(programOf(command)) ||
      (programOf(command) === 'exit' && isInSubshell(script, source, command)) ||
      (stopsOnFailure && !INFALLIBLE.test(programOf(command))),
  );
  const required = variables.filter(({ span }) =>
    /^\$\{\w+:?\?/.test(source.slice(span.start, span.end)),
  );
  return [...jumps, ...required].map(({ span }) => span);
}

/** `NAME="${NAME:-}"` sets nothing that was not set already. */
function newName({ name, value }: ShellScript['assignments'][number]): string[] {
  return [`$${name}`, `\${${name}}`, `\${${name}:-}`].includes(value?.value ?? '') ? [] : [name];
}

function namesSetBy(command: SimpleCommand): string[] {
  const words =
    programOf(command) === 'env' || SETTER.test(programOf(command)) ? command.words : [];
  return words.flatMap(({ value }) => /^(\w+)(=(?!.*\$\{?\1)|$)/.exec(value)?.[1] ?? []);
}

function loadsCode(command: SimpleCommand): boolean {
  return LOADER.test(programOf(command)) && !TOOLCHAIN.test(command.words[1]?.value ?? '');
}

function delegates(command: SimpleCommand): boolean {
  const name = programOf(command);
  const operands = command.words.slice(1).filter(({ value }) => !value.startsWith('-'));
  const isReader =
    STDIN_READER.test(name) || (/^(e?grep|sed|awk)$/.test(name) && operands.length === 1);
  return LOADER.test(name) || (isReader && inheritsStdin(command));
}
