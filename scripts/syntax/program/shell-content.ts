// What a shell command prints: text, or an object with its placeholders filled in.
import type { ShellScript, SimpleCommand } from '../shell-script.ts';
import type { ShellWord } from '../shell-words.ts';
import { contains } from '../span.ts';
import type { Token } from './jq-tokens.ts';
import { jqCall } from './jq.ts';
import { embeddedLiteral, variants, wordNode, type Choose, type Lookup } from './literal.ts';
import type { Content } from './program.ts';
import { variableOrigins, wordOrigins, type WordOrigin } from './shell-origins.ts';
import { programOf } from './shell-stdin.ts';

export function contentsOf(script: ShellScript, source: string, printer: SimpleCommand): Content[] {
  const command = authorOf(script, printer);
  const words = printedWords(command)?.map((word) => assignedWord(script, word)) ?? [];
  const text = words.map(({ value }) => value).join(' ');
  const [first] = words;
  if (first && (words.length === 1 || programOf(command) === 'printf')) {
    const form = /^\s*\{\s*'/.test(text) ? 'repr' : 'json';
    const literals = variants((choose) => {
      const lookup = placeholders(script, command, first, choose);
      return embeddedLiteral(source, first.span, first.value, lookup) ?? [];
    }).flat();
    if (literals.length > 0) return literals.map((literal) => ({ text, form, ...literal }));
  }
  if (text.trim() === '' && programOf(command) === 'echo') return [];
  const isText = programOf(command) !== 'jq' && /^\s*[^\s{}"$%`\\]/.test(text);
  return [{ text, form: isText ? 'text' : 'unknown' }];
}

/** The command that writes what `echo "$(command)"` or `command | jq .` passes on. */
function authorOf(script: ShellScript, printer: SimpleCommand): SimpleCommand {
  const [only, ...others] = printedWords(printer) ?? [];
  if (!only || others.length > 0) return printer;
  const { pieces, span, value } = assignedWord(script, only);
  const isSubstitution = pieces.length === 1 && value.startsWith('$(');
  const sources =
    programOf(printer) === 'jq'
      ? [printer.pipedFrom ?? []].flat().filter(() => value === '.')
      : script.commands.filter((inner) => isSubstitution && contains(span, inner.span.start));
  const [author] = sources;
  const isOnly = sources.filter(({ words }) => words.length > 0).length === 1;
  return author && isOnly && printedWords(author) ? author : printer;
}

/** Fills in `"$name"`, printf's `"%s"` and the variables that jq gets with `--arg`. */
function placeholders(
  script: ShellScript,
  command: SimpleCommand,
  template: ShellWord,
  choose: Choose,
): Lookup {
  const { words } = command;

  function originsOf({ kind, text, span }: Token): WordOrigin[] {
    const name = /^\$\{?(\w+)\}?$/.exec(text)?.[1];
    if (kind === 'string' && name) {
      const isExpanded = template.pieces.some((piece) => piece.kind === 'variable');
      return isExpanded ? variableOrigins(script, name, template.span.start) : [];
    }
    const position =
      text === '%s'
        ? words.indexOf(template) + template.value.slice(0, span.start).split('%').length
        : words.findIndex((word, at) => word.value === name && words[at - 1]?.value === '--arg') +
          1;
    const word = position > 1 && (name ?? words.includes(template)) ? words[position] : undefined;
    return word ? wordOrigins(script, word) : [];
  }

  return ([only, ...rest]) => {
    const origin = only && rest.length === 0 ? choose(originsOf(only)) : undefined;
    return origin && !origin.mayBeDiverted
      ? wordNode(origin.word.span, origin.word.value)
      : undefined;
  };
}

/** Undefined for a command that is not there to print. */
export function printedWords(command: SimpleCommand): ShellWord[] | undefined {
  const args = command.words.slice(1);
  switch (programOf(command)) {
    case 'echo':
    case 'printf':
      if (args[0]?.value === '-v') return undefined;
      return args.filter(({ value }) => !/^(-[neE]+|--|%[sb](\\n)?)$/.test(value));
    case 'cat':
      return command.redirects.flatMap(({ operator, target }) =>
        operator.startsWith('<<') && target ? [target] : [],
      );
    case 'jq':
      return [jqCall(args).filter ?? []].flat();
    default:
      return undefined;
  }
}

/** What a variable that is assigned once stands for. */
function assignedWord(script: ShellScript, word: ShellWord): ShellWord {
  const [piece, ...rest] = word.pieces;
  if (piece?.kind !== 'variable' || rest.length > 0) return word;
  const [only, ...others] = script.assignments.filter(({ name }) => name === piece.name);
  return only?.value && others.length === 0 ? only.value : word;
}
