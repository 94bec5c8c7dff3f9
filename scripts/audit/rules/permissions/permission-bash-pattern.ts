import type { Severity } from '../../rule.ts';
import type { PermissionEntry } from '../../subjects/permissions.ts';
import { isColonImpossible, isWellKnown } from './command-colons.ts';
import { defineEntryRule } from './entry-rule.ts';
import patternList from './permission-pattern-list.ts';
import syntax from './permission-syntax.ts';

interface PatternFlaw {
  why: string;
  pattern?: string | undefined;
  severity?: Severity | undefined;
}

/** Deny and ask rules may match these inputs of the tool, as in `Bash(timeout:*)`. */
const PARAMETER = /^(run_in_background|timeout|description|dangerouslyDisableSandbox)\s*:/;

/** A star that follows one of these may be the shell's, and be meant literally. */
const TAKES_GLOBS = /^(sudo )?(rm|ls|cat|chmod|chown|cp|mv|du|git add)\b/;

/** Commands whose next argument may start with a colon: a deleted branch, a module, a port. */
const TAKES_LEADING_COLON = /^(git push \S+|\S*gradlew?|lsof -t?i) $/;

export default defineEntryRule({
  id: 'permission-bash-pattern',
  severity: 'error',
  summary: 'A Bash rule uses notation that Claude Code takes literally.',
  reason:
    'A Bash pattern is the text of a command, in which "*" stands for anything. ":*" means "and any ' +
    'arguments" only at the very end, and what precedes it is then matched letter by letter. ' +
    'Quotes, labels and regular expressions are ordinary text.',
  yieldsTo: [syntax, patternList],
  diagnose({ tool, content }: PermissionEntry) {
    if (tool !== 'Bash' || !content || PARAMETER.test(content)) return undefined;
    const flaw = wrapping(content) ?? regex(content) ?? prefix(content) ?? innerColon(content);
    if (!flaw) return undefined;
    const meant = flaw.pattern === undefined ? undefined : [`Bash(${flaw.pattern})`];
    return { why: flaw.why, meant, isGuess: true, severity: flaw.severity };
  },
});

function wrapping(content: string): PatternFlaw | undefined {
  const labelled = /^command\s*:\s*([^*\s].*)$/.exec(content)?.[1];
  if (labelled) return { why: '"command:" is not understood', pattern: labelled };
  // Quotes around a path with spaces are the shell's own.
  const [, , quoted, rest = ''] = /^(["'`])([\w-]+[ :*][^"'`]*)\1(:\*)?$/.exec(content) ?? [];
  if (!quoted || /^\w:[\\/]/.test(quoted)) return undefined;
  return { why: 'the quotes are matched as text', pattern: quoted + rest };
}

function regex(content: string): PatternFlaw | undefined {
  if (!/^\^|^[\w -]+(\\s[+*]|\(\??[\w:-]+\|[\w |-]+\))/.test(content)) return undefined;
  const pattern = content
    .replace(/^\^|\$$/g, '')
    .replace(/\\s[+*]?/g, ' ')
    .replace(/\.[*+]/g, '*');
  return {
    why: 'patterns are not regular expressions, and "*" is their only wildcard',
    pattern: /[\\([|]/.test(pattern) ? undefined : pattern,
  };
}

function prefix(content: string): PatternFlaw | undefined {
  if (!content.endsWith(':*') || content === ':*') return undefined;
  const start = content.slice(0, -2);
  if (TAKES_LEADING_COLON.test(start)) {
    return { why: 'a final ":*" is a wildcard, and matches no colon', pattern: `${start}:**` };
  }
  if (start !== start.trim()) {
    return { why: 'the space is matched as text', pattern: `${start.trim()}:*` };
  }
  // Before `:*`, a star is wrong where no shell glob would stand: in or near the program's name.
  const isWildcard = /^[\w-]*\*(?: |$)|^[\w -]+ \*(?: [\w -]+)?$/.test(start);
  if (!isWildcard || TAKES_GLOBS.test(start)) return undefined;
  const pattern = start.endsWith('*') ? start : `${start} *`;
  return { why: 'before a final ":*", a star is matched as text', pattern };
}

function innerColon(content: string): PatternFlaw | undefined {
  const colon = content.indexOf(':');
  const [start, rest] = [content.slice(0, colon), content.slice(colon + 1)];
  if (colon === -1 || rest === '*' || !/^[\w./-]{2,}( [\w./-]+)*$/.test(start)) return undefined;
  const isAfterProgram = !start.includes(' ') && !rest.startsWith('//');
  if ((!isAfterProgram && !/^ ?\*/.test(rest)) || !isColonImpossible(start)) return undefined;
  const words = rest
    .trim()
    // Beside an option, further colons stand for spaces too.
    .replace(/(?<=^-[\w-]+):(?!\*$)|:(?=-)/g, ' ')
    .replace(/^\*+(:\*)?$/, '*')
    .replace(/^(\*.*):\*$/, '$1*');
  return {
    why: 'the colon is matched as text, except in a final ":*"',
    pattern: `${start} ${words || '*'}`,
    // A project's own program may be named like `lint:php`.
    severity:
      isAfterProgram && /^[a-z][\w-]*(:\*| \*)?$/.test(rest) && !isWellKnown(start)
        ? 'suggestion'
        : undefined,
  };
}
