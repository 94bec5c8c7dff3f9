import type { Setup } from '../../../workspace/discovery/setup.ts';
import type { PermissionEntry } from '../../subjects/permissions.ts';
import { isColonExpected } from './command-colons.ts';
import { defineEntryRule, isAlreadyDone, type Flaw } from './entry-rule.ts';
import bashPattern from './permission-bash-pattern.ts';
import patternList from './permission-pattern-list.ts';
import syntax from './permission-syntax.ts';

/** Commands that do nothing of use until an argument follows. */
const NEEDS_ARGUMENTS =
  /^(sudo )?(aws|cat|chmod|chown|cp|curl|dd|docker|gh|git|kill|kubectl|ln|mkdir|mv|npm|npx|pip|rm|rmdir|rsync|scp|sed|ssh|sudo|tee|terraform|touch|wget|npm run|git (add|checkout|clone|mv|rm)|docker (exec|rm|run)|kubectl (apply|delete))( -[\w-]+)*$/;

/** Commands that may stand alone, but whose other forms a protection is meant for too. */
const OFTEN_HAS_ARGUMENTS =
  /^(?!git (clean|stash))(git|npm|pnpm|yarn|pip|docker|kubectl|terraform|cargo) [a-z]+( -[\w-]+)*$/;

/** Commands in which ".*" is a real dot and a wildcard: "git restore .", "mkfs.ext4". */
const TAKES_DOT =
  /^(sudo |npx |uv run )?(git (add|checkout|diff|restore)|black|cat|chmod|chown|cp|eslint|find|fsck|ls|mkfs|prettier|python3|rm|ruff|source)\b/;

/** The star in "rm -rf /*" is the shell's, and a rule that names that command means it as text. */
const DELETES_ALL = /^(sudo )?rm .*[ /.]\*:\*$/;

const INNER_COLON = /:\*(?= )|: \*$/;

export default defineEntryRule({
  id: 'permission-bash-narrow',
  severity: 'warning',
  summary: 'A Bash rule matches far fewer commands than it seems to.',
  reason:
    'A pattern without a wildcard matches one exact command, so "Bash(rm)" does not stop ' +
    '"rm file". A dot is only a dot, and an allow rule is compared with each command of a chain ' +
    'or pipeline on its own.',
  yieldsTo: [syntax, patternList, bashPattern],
  diagnose(entry, setup) {
    const { tool, content } = entry;
    if (tool !== 'Bash' || !content) return undefined;
    const flaw = content.includes('*')
      ? (oddWildcard(content) ?? chain(entry, content, setup))
      : exact(entry, content);
    // A chain is approved by the rules for its commands, which the owner has or is asked for.
    const severity =
      entry.effect === 'allow' && /(&&|\|).*:\*$/.test(content) ? 'suggestion' : undefined;
    return flaw && { ...flaw, outcome: 'This rule misses most calls', isGuess: true, severity };
  },
});

function exact({ effect }: PermissionEntry, content: string): Flaw | undefined {
  const isPrefix =
    NEEDS_ARGUMENTS.test(content) || (effect !== 'allow' && OFTEN_HAS_ARGUMENTS.test(content));
  if (!isPrefix || /^\S+ .*--?(version|help|v|V|A|all|u)$/.test(content)) return undefined;
  return { why: 'it matches only when no argument follows', meant: [`Bash(${content} *)`] };
}

function oddWildcard(content: string): Flaw | undefined {
  const meaning = (pattern: string): string[] => [`Bash(${pattern})`];
  if (/^[\w-]+\.\*|^[\w :-]+\.\*(?: |$)/.test(content) && !TAKES_DOT.test(content)) {
    return {
      why: 'the dot in ".*" is matched as text',
      meant: meaning(content.replaceAll('.*', '*')),
    };
  }
  if (/^\S+\/:\*$/.test(content)) {
    return {
      why: '":*" needs a space or the end to follow',
      meant: meaning(`${content.slice(0, -2)}*`),
    };
  }
  if (/["'`]/.test(content)) return undefined;
  const colon = content.search(INNER_COLON);
  if (colon !== -1 && !isColonExpected(content.slice(0, colon))) {
    const meant = meaning(content.replace(INNER_COLON, ' *'));
    return { why: 'the colon is matched as text, except in a final ":*"', meant };
  }
  if (/\*.*:\*$/.test(content) && !/:\*[ :]/.test(content) && !DELETES_ALL.test(content)) {
    const meant = meaning(content.replace(/\*?:\*$/, '*'));
    return { why: 'before a final ":*", a star is matched as text', meant };
  }
  if (/ \{[\w-]+,[\w ,-]+\}/.test(content))
    return { why: 'braces are matched as text. Write a rule for each command' };
  return undefined;
}

function chain(entry: PermissionEntry, content: string, setup: Setup): Flaw | undefined {
  const commands = content.split(/ *(?:&&|\|\|?) */);
  if (entry.effect !== 'allow' || commands.length < 2 || /["'`]|:\*$/.test(content))
    return undefined;
  // With a star only inside a path, this is one approved command with a shell glob.
  const hasWildcard = commands.some((command) => /[^/]\*( |$)/.test(command));
  if (!hasWildcard || commands.every((command) => isAlreadyDone(entry, `Bash(${command})`, setup)))
    return undefined;
  return {
    why: 'each command of a chain or pipeline is checked on its own. Write a rule for each',
  };
}
