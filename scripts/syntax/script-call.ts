// Which file a command line runs. The first word is often an interpreter or a wrapper.

export type Language = 'shell' | 'python' | 'javascript' | 'other';

export interface ScriptCall<Word> {
  script: Word;
  /** The program that is handed the script; undefined when the script is run directly. */
  interpreter: string | undefined;
  language: Language | undefined;
  args: Word[];
}

interface Runner {
  language?: Language;
  /** A sub-command that may stand before the script. */
  verb?: string;
  /** Flags after which no script file follows. */
  inline?: RegExp;
  /** Flags that take the next word as their value. */
  valued?: RegExp;
}

const SHELL: Runner = { language: 'shell', inline: /^-[a-z]*[cs]/, valued: /^[-+][a-z]*o$/ };
const PYTHON: Runner = { language: 'python', inline: /^-[A-Za-z]*[cm]$/, valued: /^-[WX]$/ };
const NODE: Runner = {
  language: 'javascript',
  inline: /^(-e|-p|--eval|--print|--run)\b/,
  valued: /^(-r|--require|--import|--loader|--env-file|--config)$/,
};

const INTERPRETERS: [RegExp, Runner][] = [
  [/^(ba|da|z|k)?sh$|^source$|^\.$/, SHELL],
  [/^python[\d.]*$/, PYTHON],
  [/^(node|tsx|ts-node)$/, NODE],
  [/^(bun|deno)$/, { ...NODE, verb: 'run' }],
  [/^(ruby|perl|php)$/, { language: 'other', inline: /^-[a-z]*[er]$/ }],
];

const UV_VALUED = /^(--with|--with-requirements|--python|-p|--extra|--group|--env-file|--package)$/;

/** Programs that go on to run the rest of their arguments. */
const WRAPPERS: [RegExp, Runner][] = [
  [/^(exec|nohup|time)$/, {}],
  [/^command$/, { inline: /^-[vV]$/ }],
  [/^env$/, { valued: /^-u$/, inline: /^(-C|--chdir|-S)/ }],
  [/^timeout$/, { valued: /^-[sk]$/ }],
  [/^(npx|bunx)$/, { valued: /^(-p|--package)$/ }],
  [/^uv$/, { verb: 'run', valued: UV_VALUED, inline: /^(-m|--module|--directory|--project)/ }],
  [/^(poetry|pipenv)$/, { verb: 'run' }],
];

const SCRIPT_EXTENSION = /\.(sh|bash|zsh|py|[cm]?[jt]s|rb|pl|php)$/;

/** Undefined when the command runs a program from PATH or code given inline. */
export function scriptCall<Word extends { value: string }>(
  words: readonly Word[],
): ScriptCall<Word> | undefined {
  const [program, ...args] = words;
  if (!program) return undefined;
  const name = program.value.replace(/^\/(usr\/(local\/)?|opt\/homebrew\/)?bin\//, '');

  const wrapper = runnerNamed(WRAPPERS, name);
  if (wrapper) return wrappedCall(name, operands(args, wrapper));

  const interpreter = runnerNamed(INTERPRETERS, name.slice(name.lastIndexOf('/') + 1));
  if (interpreter) {
    const [script, ...rest] = operands(args, interpreter);
    if (!script || script.value === '-') return undefined;
    // `bun run lint` names a package script, not a file.
    if (interpreter.verb && !SCRIPT_EXTENSION.test(script.value)) return undefined;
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

function wrappedCall<Word extends { value: string }>(
  wrapper: string,
  words: Word[],
): ScriptCall<Word> | undefined {
  const start = words.findIndex(({ value }) => !/^(\w+=|[\d.]+[smh]?$)/.test(value));
  const call = start === -1 ? undefined : scriptCall(words.slice(start));
  if (!call || call.interpreter !== undefined) return call;
  if (wrapper === 'uv' && call.script.value.endsWith('.py')) {
    return { ...call, interpreter: wrapper, language: 'python' };
  }
  // What npx is handed may be a package, such as `@scope/tool`.
  return /^(npx|bunx)$/.test(wrapper) ? undefined : call;
}

function runnerNamed(table: [RegExp, Runner][], name: string): Runner | undefined {
  return table.find(([pattern]) => pattern.test(name))?.[1];
}

/** The arguments from the first one that is neither a flag nor the runner's sub-command. */
function operands<Word extends { value: string }>(args: Word[], runner: Runner): Word[] {
  for (let index = 0; index < args.length; index++) {
    const value = args[index]?.value ?? '';
    if (runner.inline?.test(value)) return [];
    if (runner.valued?.test(value)) index++;
    else if (!/^-./.test(value) && value !== runner.verb) return args.slice(index);
  }
  return [];
}
