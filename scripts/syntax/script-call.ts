// Which file a command line runs. The first word is often an interpreter or a wrapper.
import { literal } from './invocations/invocation.ts';
import { wrappedStart } from './invocations/wrappers.ts';

export type Language = 'shell' | 'python' | 'javascript' | 'other';

export interface ScriptCall<Word> {
  script: Word;
  /** The program that is handed the script; undefined when the script is run directly. */
  interpreter: string | undefined;
  language: Language | undefined;
  args: Word[];
}

interface Interpreter {
  language: Language;
  /** A subcommand that may come before the script. */
  verb?: string;
  /** Flags after which no script file follows, or none that can be located. */
  inline: RegExp;
  /** Flags that take the next word as their value. */
  valued?: RegExp;
}

const NODE: Interpreter = {
  language: 'javascript',
  inline: /^(-e|-pe?|--eval|--print|--run|--test|--cwd)\b/,
  valued: /^(-r|--require|--import|--loader|--env-file|--config|--tsconfig|--project)$/,
};

export const POWERSHELL = /(^|[/\\])(pwsh|powershell)(\.exe)?$/i;

const INTERPRETERS: [RegExp, Interpreter][] = [
  [
    /^(ba|da|z|k)?sh$|^source$|^\.$/,
    { language: 'shell', inline: /^-[a-z]*[cs]/, valued: /^[-+][a-z]*o$/i },
  ],
  [/^(python[\d.]*|py)$/, { language: 'python', inline: /^-[A-Za-z]*[cm]/, valued: /^-[WX]$/ }],
  [/^(node|tsx|ts-node)$/, NODE],
  [/^(bun|deno)$/, { ...NODE, verb: 'run' }],
  [/^(ruby|perl|php)$/, { language: 'other', inline: /^-\w*[erE]$|^-[SC]$/ }],
  [
    POWERSHELL,
    { language: 'other', inline: /^-(c|command|e|encodedcommand)$/i, valued: /^-(ex|ep|wi)/i },
  ],
];

/** Their operand may be a package, such as `@scope/tool`. */
const PACKAGE_RUNNER = /^(npx|bunx|npm|pnpm|yarn)$/;
/** Options with which a wrapper runs its command in another directory. */
const DIRECTORY_OPTION = /^(-[CFrw]|--(cd|filter|recursive|workspace))\b/;

export const SCRIPT_EXTENSION = /\.(sh|bash|zsh|py|[cm]?[jt]s|rb|pl|php|ps1)$/;

/** Undefined when the command runs a program from PATH or code given inline. */
export function scriptCall<Word extends { value: string }>(
  words: readonly Word[],
): ScriptCall<Word> | undefined {
  const [program, ...args] = words;
  if (!program) return undefined;
  const name = program.value.replace(/^\/(usr\/(local\/)?|opt\/homebrew\/)?bin\//, '');

  const start = wrappedStart({
    program: name,
    args: args.map(({ value }) => literal(value)),
    cwd: undefined,
    stdin: undefined,
  });
  if (start) return wrappedCall(name, args, start.words?.length ?? 0, 'cwd' in start);
  // These run an installed program without `exec` too.
  if (/^(pnpm|yarn)$/.test(name) && /^(node|tsx|ts-node)$/.test(args[0]?.value ?? ''))
    return scriptCall(args);

  const baseName = name.slice(name.lastIndexOf('/') + 1).replace(/\.exe$/, '');
  const interpreter = INTERPRETERS.find(([pattern]) => pattern.test(baseName))?.[1];
  if (interpreter) {
    const [script, ...rest] = operands(args, interpreter);
    if (!script || !namesFile(script, args)) return undefined;
    // `bun run lint` names a package script, and `pwsh Get-Date` a command.
    const needsExtension = interpreter.verb !== undefined || POWERSHELL.test(name);
    if (needsExtension && !SCRIPT_EXTENSION.test(script.value)) return undefined;
    return { script, interpreter: name, language: interpreter.language, args: rest };
  }

  if (!/[/\\]/.test(name) && !SCRIPT_EXTENSION.test(name)) return undefined;
  return { script: program, interpreter: undefined, language: undefined, args };
}

/** The code in a command such as `bash -c 'code'`. */
export function shellCall<Word extends { value: string }>(
  words: readonly Word[],
): { program: string; code: Word } | undefined {
  const start = /(^|\/)(env|exec)$/.test(words[0]?.value ?? '') ? 1 : 0;
  const program = /(?:^|\/)((?:ba|da|z|k)?sh)$/.exec(words[start]?.value ?? '')?.[1];
  const flag = words.findIndex(({ value }) => /^-[a-z]*c$/.test(value));
  const code = flag === -1 ? undefined : words[flag + 1];
  return program && code && !scriptCall(words) ? { program, code } : undefined;
}

/** A script's language, by its shebang or else its extension. */
export function languageOf(path: string, text: string): Language {
  const shebang = /^#!.*/.exec(text)?.[0];
  if (shebang) {
    if (/\b(ba|da|z|k)?sh\b/.test(shebang)) return 'shell';
    if (/\b(python[\d.]*|uv)\b/.test(shebang)) return 'python';
    return /\b(node|bun|deno|tsx)\b/.test(shebang) ? 'javascript' : 'other';
  }
  if (/\.(sh|bash|zsh)$/.test(path)) return 'shell';
  if (path.endsWith('.py')) return 'python';
  return /\.[cm]?[jt]s$/.test(path) ? 'javascript' : 'other';
}

/** The wrapper runs the last `length` of its arguments. */
function wrappedCall<Word extends { value: string }>(
  wrapper: string,
  args: Word[],
  length: number,
  changesDirectory: boolean,
): ScriptCall<Word> | undefined {
  const options = args.slice(0, args.length - length).map(({ value }) => value);
  const call = scriptCall(args.slice(options.length));
  if (!call || !namesFile(call.script, args)) return undefined;
  const hasMoved = changesDirectory || options.some((option) => DIRECTORY_OPTION.test(option));
  if (hasMoved && !/^[$~/]/.test(call.script.value)) return undefined;
  if (call.interpreter !== undefined) return call;
  if (wrapper === 'uv' && (call.script.value.endsWith('.py') || options.includes('--script'))) {
    return { ...call, interpreter: wrapper, language: 'python' };
  }
  if (!PACKAGE_RUNNER.test(wrapper)) return call;
  const isFile = /^[$~./]/.test(call.script.value) && SCRIPT_EXTENSION.test(call.script.value);
  return isFile ? { ...call, interpreter: wrapper } : undefined;
}

/** Rules out a URL, standard input, and what may be the value of an unknown flag. */
function namesFile<Word extends { value: string }>(word: Word, args: Word[]): boolean {
  if (/^(-|watch)$|^[a-z]{2,}:/.test(word.value)) return false;
  const followsFlag = /^-[^=]*\w$/.test(args[args.indexOf(word) - 1]?.value ?? '');
  return !followsFlag || SCRIPT_EXTENSION.test(word.value) || /^[$~./].*\//.test(word.value);
}

/** The arguments from the first one that is neither a flag nor the interpreter's subcommand. */
function operands<Word extends { value: string }>(args: Word[], interpreter: Interpreter): Word[] {
  for (let index = 0; index < args.length; index++) {
    const value = args[index]?.value ?? '';
    if (interpreter.inline.test(value)) return [];
    if (interpreter.valued?.test(value)) index++;
    else if (!/^-./.test(value) && value !== interpreter.verb) return args.slice(index);
  }
  return [];
}
