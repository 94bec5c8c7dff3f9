import { series } from '../../../syntax/phrases.ts';
import type { SimpleCommand } from '../../../syntax/shell-script.ts';
import { shift } from '../../../syntax/span.ts';
import { withRow } from '../../checklist/with-row.ts';
import { unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { liveInlineShells, type InlineShell } from '../../subjects/inline-shell.ts';
import { allowTool } from './allow-tool.ts';
import { unapprovedCommands, unwrapped } from './grants.ts';
import { INLINE_SHELL_ROW } from './rows.ts';

/** Up to two subcommands, after any `-C <folder>`, or else the first flag. */
const VERBS = /^(?:(?:-C \S+ )?(?:[a-z][a-z:-]* ){1,2}|--?[a-z][a-z-]* )/;
/** A pattern that would approve whatever code follows it. */
const RUNS_ANY_CODE = /^(g?awk|(ba|z)?sh|node|perl|python3?|ruby)( -[cep])? \*$/;

const rule = defineRule({
  id: 'inline-shell-unapproved',
  severity: 'warning',
  loses: 'component',
  summary: 'No permission rule covers an inline command.',
  reason:
    'Claude Code does not ask about an inline command. Unless it only reads, or "allowed-tools" ' +
    'or an allow rule matches its text, quotes included, the whole invocation aborts. It may ' +
    'work for its author through a personal rule.',
  on: liveInlineShells,
  check(shell, { report, setup }) {
    const commands = unapprovedCommands(shell, setup);
    const [command] = commands;
    if (!command) return;
    const { component } = shell;
    const patterns = [...new Set(commands.map((each) => patternFor(each, shell)))];
    const grants = patterns.map((pattern) => `Bash(${pattern})`);
    const grantsAnyCode = patterns.some((pattern) => RUNS_ANY_CODE.test(pattern));
    const remedy = grantsAnyCode
      ? 'Move it into a script, and allow that.'
      : `Add ${series(grants)} to "allowed-tools".`;
    const fix = grantsAnyCode ? undefined : allowTool(component, grants[0] ?? '');
    report({
      file: component.file,
      at: shift(command.span, shell.span.start),
      message: `The whole ${component.kind} aborts here, unless the user's own settings allow this command. ${remedy}`,
      fix: fix && unsafe(fix),
    });
  },
});

export default withRow(rule, {
  ...INLINE_SHELL_ROW,
  expected: 'each covered by allowed-tools',
  blocks: true,
});

/** The program with its sub-commands or its script. Further arguments may hold a secret. */
function patternFor(command: SimpleCommand, { text, scripts }: InlineShell): string {
  const words = unwrapped(command);
  const script = words.findIndex((word) => scripts.some((use) => use.word === word));
  const verbs =
    VERBS.exec(
      words
        .slice(1)
        .map(({ value }) => `${value} `)
        .join(''),
    )?.[0] ?? '';
  const kept = words.slice(0, script === -1 ? verbs.split(' ').length : script + 1);
  const start = kept.map(({ span }) => text.slice(span.start, span.end)).join(' ');
  return kept.length === words.length ? start : `${start} *`;
}
