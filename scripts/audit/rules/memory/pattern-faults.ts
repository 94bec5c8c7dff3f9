// The ways to write a path pattern that no real file can match.
import { isImportableType } from '../../../host/imports.ts';
import { expandBraces } from '../../../host/path-patterns.ts';

export interface PatternFault {
  /** Completes "This pattern matches nothing: ". */
  cause: string;
  isIn: (pattern: string) => boolean;
  mend?: (pattern: string) => string;
  /** Whether `mend` might be wrong. */
  guesses?: true;
}

const QUOTES = /^["'`“”‘’]+|["'`“”‘’]+$/g;
const EXTGLOB = /[@+?]?\(([\w.-]+(?:\|[\w.-]+)+)\)|[@+]\(([\w.-]+)\)/g;
const REGEX = /^\^|\$$|\.[*+]\\\.|\\[dw][+*]/;
/** A space may be part of a name, but hardly after a wildcard and before another path. */
const SEPARATOR =
  /(?:(?<=\*|\/|\*[\w.]{0,20}\.(?:\w{1,10}|\{[\w,]{1,50}\})) +(?=\S*[*/])| ?[;|\n]\s*)(?:- )?/g;
const BARE_EXTENSION = /^(\*\*\/)?(\.\w+)$/;
/** Real files and folders have these names. */
const DOT_NAMES =
  /^\.(env|config|conf|cfg|lock|log|gradle|sbt|cmake|make|rake|astro|patch|zsh|bash|fish)$/i;

/** Faults in a whole string, which show before it is split at its commas. */
export const STRING_FAULTS: PatternFault[] = [
  {
    cause: 'the list is not valid YAML, so its brackets become part of the pattern',
    isIn: (text) => /^\[[^[\]]*\]$/.test(text) && /[*/]/.test(text),
    mend: (text) => text.slice(1, -1),
  },
  {
    cause: 'square brackets stand for one character, and alternatives go in braces',
    isIn: (text) => /\.\[\w{2,}(, ?\w+)+\]/.test(text),
    mend: (text) => text.replace(/\.\[([\w, ]+)\]/g, '.{$1}'),
  },
];

export const PATTERN_FAULTS: PatternFault[] = [
  {
    cause: 'its quotes are part of it',
    isIn: (pattern) => /^["'`“”‘’]/.test(pattern),
    mend: (pattern) => pattern.replace(QUOTES, ''),
  },
  {
    cause: 'the dash is part of it, because it does not start an item of a list',
    isIn: (pattern) => /^-( |\S*\*)/.test(pattern),
    mend: (pattern) => pattern.replace(/^- ?/, ''),
    guesses: true,
  },
  { cause: 'patterns are globs, not regular expressions', isIn: (pattern) => REGEX.test(pattern) },
  {
    cause: 'alternatives go in braces, with commas between them',
    isIn: (pattern) =>
      pattern.search(EXTGLOB) !== -1 || /\{[^{}|]*\||[!?]\(\w/.test(pattern.slice(1)),
    mend: (pattern) =>
      pattern.includes('!(') ? pattern : pattern.replace(EXTGLOB, '{$1$2}').replaceAll('|', ','),
  },
  {
    cause: 'only commas separate patterns',
    isIn: (pattern) => pattern.search(SEPARATOR) !== -1,
    mend: (pattern) => pattern.replace(SEPARATOR, ', '),
  },
  {
    cause: 'patterns count from the root of the project, and nothing in them is expanded',
    isIn: (pattern) =>
      /^(~\/|\$\{?[A-Z_]{3}|\$\{\w|[A-Za-z]:[/\\]|\/(Users|home)\/[\w.-]+\/[\w.-]+\/)/.test(
        pattern,
      ),
    mend: (pattern) => pattern.replace(/^\$\{?(CLAUDE_PROJECT_DIR|workspaceFolder)\}?\//, ''),
  },
  {
    cause: 'a backslash escapes the next character, and folders are separated by "/"',
    isIn: (pattern) => /\\[\w*]/.test(pattern),
    mend: (pattern) => pattern.replace(/\\+/g, '/'),
  },
  {
    cause: '"./" is taken for the name of a folder',
    isIn: (pattern) => /(^|[/{,])\.\/|^\.$/.test(pattern),
    mend: withoutDotSteps,
  },
  {
    cause: 'patterns count from the root of the project and cannot climb with "../"',
    isIn: (pattern) => /(^|\/)\.\.\//.test(pattern),
    mend: (pattern) => pattern.replace(/^(\.\.\/)+/, ''),
    guesses: true,
  },
  {
    cause: 'its braces do not pair up',
    isIn: (pattern) => pattern.split('{').length !== pattern.split('}').length,
    mend: (pattern) => pattern.replace(/\{[^{}/]*(?=\/|$)/, '$&}'),
    guesses: true,
  },
  {
    cause: 'its "[" is not closed',
    isIn: (pattern) => /(?<!\\)\[[^[\]]*$/.test(pattern),
  },
  {
    cause: 'braces list their choices with commas, at most 1,000 in all',
    isIn: (pattern) =>
      /\{\w+\.\.\w+\}/.test(pattern) ||
      expandBraces(pattern).some((left) => /\{[^{}]+\}/.test(left)),
  },
  {
    cause: 'without a "*" it names a file that has no name but its extension',
    isIn: isBareExtension,
    mend: (pattern) => pattern.replace(BARE_EXTENSION, '$1*$2'),
  },
];

function isBareExtension(pattern: string): boolean {
  const extension = BARE_EXTENSION.exec(pattern)?.[2];
  return extension !== undefined && isImportableType(`x${extension}`) && !DOT_NAMES.test(extension);
}

/** `./*.ts` meant the root alone, which takes a leading slash. */
function withoutDotSteps(pattern: string): string {
  if (/^\.\/?$/.test(pattern)) return '**';
  return pattern.replace(/^\.\/(?=[^/]+$)/, '/').replace(/(?<=^|[/{,])\.\//g, '');
}
