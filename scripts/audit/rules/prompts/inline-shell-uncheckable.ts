import { argumentNames, BODY_VARIABLES } from '../../../host/placeholders.ts';
import type { ShellWord } from '../../../syntax/shell-words.ts';
import { shift, type Span } from '../../../syntax/span.ts';
import { defineRule } from '../../rule.ts';
import { liveInlineShells, type InlineShell } from '../../subjects/inline-shell.ts';
import { grantedPatterns } from './grants.ts';

/** Claude Code knows the values of these. */
const KNOWN_VARIABLE = /^(ARGUMENTS|\d|HOME|PWD|USER|user_config)/;
const READS_PATHS = /^(cat|ls|head|tail|wc|find)$/;

export default defineRule({
  id: 'inline-shell-uncheckable',
  severity: 'warning',
  loses: 'component',
  summary: 'An inline command holds something that no rule for its program approves.',
  reason:
    'Claude Code approves a command only if it can tell what will run and which files it touches. ' +
    'A variable, a nested command, a group, a redirection into a file or a path in the home ' +
    'folder aborts the invocation, unless the whole Bash tool or that exact line is allowed.',
  supersedes: ['inline-shell-unapproved'],
  on: liveInlineShells,
  check(shell, { report, setup }) {
    const { component, text, span } = shell;
    const patterns = grantedPatterns(component, setup);
    if (!patterns || patterns.includes(text.trim())) return;
    const [obstacle] = obstaclesIn(shell);
    if (!obstacle) return;
    report({
      file: component.file,
      at: shift(obstacle.span, span.start),
      message: `The whole ${component.kind} aborts here, unless all of Bash is allowed: no narrower rule covers ${obstacle.what}. Move the command into a script, and allow that.`,
    });
  },
});

function obstaclesIn({ script, component }: InlineShell): { what: string; span: Span }[] {
  const filled = [
    ...argumentNames(component.frontmatter.fields),
    ...BODY_VARIABLES.keys(),
    ...script.assignments.map(({ name }) => name),
  ];
  const variables = script.variables.filter(
    ({ name }) => !KNOWN_VARIABLE.test(name) && !filled.includes(name),
  );
  const nested = script.commands.flatMap(({ words }) => words.filter(isNestedCommand));
  const writes = script.commands.flatMap(({ redirects }) =>
    redirects.filter(
      ({ operator, target }) => /^>>?$/.test(operator) && !target?.value.startsWith('/dev/'),
    ),
  );
  const homePaths = script.commands.flatMap(({ words }) =>
    READS_PATHS.test(words[0]?.value ?? '')
      ? words.filter(({ value }) => /^(~|\$HOME)\//.test(value))
      : [],
  );
  return [
    ...nested.map(({ span }) => ({ what: 'a nested command', span })),
    ...variables.map(({ span }) => ({ what: 'a shell variable', span })),
    ...script.groups.map((span) => ({ what: 'a group of commands', span })),
    ...writes.map(({ span }) => ({ what: 'output to a file', span })),
    ...homePaths.map(({ span }) => ({ what: 'a path outside the project', span })),
  ];
}

/** Beside other text in double quotes, a nested command is checked like any other. */
function isNestedCommand({ pieces }: ShellWord): boolean {
  return pieces.some(
    (piece) =>
      piece.kind === 'dynamic' &&
      /^\$\((?!\()/.test(piece.text) &&
      (piece.quote === 'none' || pieces.length === 1),
  );
}
