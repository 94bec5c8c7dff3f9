// Which parts of a command line Claude Code would have to ask about.
import { dirname } from 'node:path';
import {
  matchesBashCommand,
  parsePermissionRule,
  splitToolList,
} from '../../../host/permission-rule.ts';
import { isReadOnlyCommand } from '../../../host/read-only-commands.ts';
import type { SimpleCommand } from '../../../syntax/shell-script.ts';
import { nodeAt, stringAt, stringsOf } from '../../../syntax/tree.ts';
import type { Component, Setup } from '../../../workspace/discovery/setup.ts';
import type { InlineShell } from '../../subjects/inline-shell.ts';

const WRAPPER = /^(timeout|time|nice|nohup|xargs)$/;
const ARGUMENT = /\$(ARGUMENTS|\d)/;

/** The patterns of the Bash rules in force; undefined where any command may run, or a fault hides them. */
export function grantedPatterns(component: Component, setup: Setup): string[] | undefined {
  const listed = allowedTools(component);
  if (hasLostGrants(component, listed) || approvesEverything(setup)) return undefined;
  const allowed = setup.settings.flatMap(({ root }) =>
    stringsOf(nodeAt(root, 'permissions', 'allow')).map(({ value }) => value),
  );
  const patterns = [...listed, ...allowed]
    .map(parsePermissionRule)
    .filter(({ tool }) => tool === 'Bash')
    .map(({ content = '*' }) => content);
  return patterns.includes('*') ? undefined : patterns;
}

export function allowedTools({ frontmatter }: Component): string[] {
  return stringsOf(nodeAt(frontmatter.fields, 'allowed-tools')).flatMap(({ value }) =>
    splitToolList(value),
  );
}

export function unapprovedCommands(
  shell: Pick<InlineShell, 'component' | 'script' | 'text'>,
  setup: Setup,
): SimpleCommand[] {
  const patterns = grantedPatterns(shell.component, setup);
  if (!patterns || patterns.includes(shell.text.trim())) return [];
  const fill = (text: string): string => filledIn(text, shell.component, setup);
  return shell.script.commands.filter((command) => {
    const words = unwrapped(command);
    if (words.length === 0 || isReadOnlyCommand(words.map(({ value }) => value))) return false;
    const written = words.map(({ span }) => shell.text.slice(span.start, span.end));
    const spellings = [written, [words[0]?.value, ...written.slice(1)]].map((parts) =>
      fill(parts.join(' ')),
    );
    return !patterns.some((pattern) => spellings.some((line) => covers(fill(pattern), line)));
  });
}

/** Where an argument is pasted in, the rest of the line is known only at run time. */
function covers(pattern: string, line: string): boolean {
  const known = line.search(ARGUMENT);
  return (
    matchesBashCommand(pattern, line) ||
    (known !== -1 && pattern.startsWith(line.slice(0, known).trimEnd()))
  );
}

export function unwrapped({ words }: SimpleCommand): SimpleCommand['words'] {
  const start = words.findIndex(
    ({ value }, index) => !WRAPPER.test(value) && !(index > 0 && /^[-\d{]/.test(value)),
  );
  return start === -1 ? [] : words.slice(start);
}

function filledIn(text: string, { file }: Component, { root }: Setup): string {
  return text
    .replaceAll('${CLAUDE_SKILL_DIR}', dirname(file.path))
    .replace(/\$\{CLAUDE_(PLUGIN_ROOT|PROJECT_DIR)\}/g, () => root);
}

/** The author did grant something, but in a way that has a rule of its own. */
function hasLostGrants({ file, frontmatter }: Component, listed: string[]): boolean {
  if (listed.length === 0)
    return /^[ \t]*(allowed.?)?tools\s*:[^]{0,200}?bash/im.test(
      file.text.slice(0, frontmatter.block?.end),
    );
  return listed.some((entry) => entry === '*' || /^bash\b|^Bash\(([^)]*$|.*\*,)/.test(entry));
}

function approvesEverything({ settings }: Setup): boolean {
  return settings.some(({ root, scope }) => {
    const sandbox = nodeAt(root, 'sandbox', 'enabled');
    const mode = stringAt(root, 'permissions', 'defaultMode')?.value;
    return (
      (sandbox?.type === 'boolean' && sandbox.value) ||
      (scope === 'user' && mode === 'bypassPermissions')
    );
  });
}
