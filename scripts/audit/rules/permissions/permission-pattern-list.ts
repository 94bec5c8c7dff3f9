import { defineEntryRule } from './entry-rule.ts';
import syntax from './permission-syntax.ts';

const PROGRAM = /^[\w./][\w./-]*(?=$|[ :*])/;
const BRACE_LIST = /(?<![$\\])\{([^{},]*,[^{}]*)\}/;
const MAX_ALTERNATIVES = 50;

export default defineEntryRule({
  id: 'permission-pattern-list',
  severity: 'error',
  summary: 'One permission rule lists several commands, paths or domains.',
  reason:
    'The text in the parentheses is a single pattern. Commas, bars and braces are matched as ' +
    'ordinary characters, so the rule fits none of the things that it lists.',
  yieldsTo: [syntax],
  diagnose({ tool, content, effect }) {
    if (content === undefined || !/[,|]/.test(content)) return undefined;
    const parts = alternatives(tool, content);
    if (parts.length < 2) return undefined;
    const meant = tool === 'Bash' ? withArguments(parts, effect !== 'allow') : parts;
    return {
      why: 'a rule holds one pattern, not a list',
      meant: meant.map((part) => `${tool}(${part})`),
      // A bar may have been meant as a pipe.
      isGuess: tool === 'Bash' && (content.includes('|') || meant.join() !== parts.join()),
    };
  },
});

function alternatives(tool: string, content: string): string[] {
  if (tool === 'Bash') return commandsIn(content);
  if (tool === 'Read' || tool === 'Edit') return pathsIn(content);
  if (tool === 'Agent' || tool === 'Task')
    return content.includes(':') ? [] : split(content, /[,|]/);
  if (tool !== 'WebFetch' || !content.startsWith('domain:')) return [];
  return listedInBraces(content)
    .flatMap((part) => split(part, /[,|]/))
    .map((part) => part.replace(/^(domain:)?/, 'domain:'));
}

function split(content: string, separator: RegExp): string[] {
  return content
    .split(separator)
    .map((part) => part.trim())
    .filter(Boolean);
}

/** Commands have commas and pipes of their own, so only shapes that no command has are lists. */
function commandsIn(content: string): string[] {
  if (/["'{]/.test(content)) return [];
  const hasComma = content.includes(',');
  const parts = split(content, hasComma ? /,/ : /\|/).map((part) => part.replace(/^Bash\(/, ''));
  const programs = parts.map((part) => PROGRAM.exec(part)?.[0]);
  if (programs.includes(undefined)) return [];
  if (!hasComma) return parts.every((part) => part.endsWith(':*')) ? parts : [];

  const isList =
    parts.slice(0, -1).some((part) => /[ :]\*$/.test(part)) ||
    /^[\w*-]+,/.test(content) ||
    new Set(programs).size === 1;
  return isList ? parts : [];
}

/** In `ls, cat:*` the wildcard is meant for both, and a protection is meant for any arguments. */
function withArguments(commands: string[], isProtection: boolean): string[] {
  const wildcard = /[ :]\*$/.exec(commands.at(-1) ?? '')?.[0] ?? (isProtection ? ' *' : '');
  return commands.map((command) => (command.includes('*') ? command : command + wildcard));
}

function pathsIn(content: string): string[] {
  if (BRACE_LIST.test(content)) return listedInBraces(content);
  // A comma alone may belong to a name, as in "Smith, John".
  const parts = split(content, /[,|]/);
  const arePatterns = parts.every((part) => /[*.]|\/$/.test(part) && !/[() ]/.test(part));
  return arePatterns ? parts : [];
}

/** What the author meant. Unlike in a `paths` field, `${HOME}` and `{name}` list nothing. */
function listedInBraces(pattern: string): string[] {
  let expanded = [pattern];
  while (expanded.length < MAX_ALTERNATIVES && expanded.some((part) => BRACE_LIST.test(part))) {
    expanded = expanded.flatMap((part) => {
      const choices = BRACE_LIST.exec(part)?.[1]?.split(',') ?? [''];
      return choices.map((choice) => part.replace(BRACE_LIST, () => choice.trim()));
    });
  }
  return expanded;
}
