import { matchesBashCommand, parsePermissionRule } from '../../../host/permission-rule.ts';
import { quote } from '../../../syntax/phrases.ts';
import { parseShell } from '../../../syntax/shell.ts';
import type { SimpleCommand } from '../../../syntax/shell-script.ts';
import { linesFrom, shift, type Line } from '../../../syntax/span.ts';
import type { Component } from '../../../workspace/discovery/setup.ts';
import { defineRule } from '../../rule.ts';
import { codeBlockAt, inlinePartsIn } from '../../subjects/bodies.ts';
import { prompts } from '../../subjects/documents.ts';
import { isInInlineShell } from '../../subjects/inline-shell.ts';
import { allowedTools, unapprovedCommands } from './grants.ts';

const SCRIPT = /\.(sh|py|[cm]?[jt]s|rb)\b/;
const INTERPRETER = /^((ba|z)?sh|python3?|node|ruby)$/;
const MAX_LINE = 500;

export default defineRule({
  id: 'prompt-grant-unmatched',
  severity: 'warning',
  loses: 'detail',
  summary: '"allowed-tools" grants a script in another spelling than the body runs it.',
  reason:
    'A Bash rule is compared with the text of a command, so quotes around the path, another ' +
    'interpreter or a missing "*" make it miss. Claude copies the command from the body, and ' +
    'Claude Code asks for permission each time.',
  on: prompts,
  check(component, { report, setup }) {
    const grants = allowedTools(component)
      .map(parsePermissionRule)
      .flatMap(({ tool, content }) => (tool === 'Bash' && content) || []);
    if (grants.length === 0) return;
    for (const { text, start } of scriptLines(component)) {
      const script = parseShell(text);
      for (const command of unapprovedCommands({ component, script, text }, setup)) {
        const call = scriptCall(command);
        const grant = call && grants.find((pattern) => isMeantFor(pattern, call));
        if (!grant) continue;
        const written = call.map(({ span }) => text.slice(span.start, span.end)).join(' ');
        report({
          file: component.file,
          at: shift(command.span, start),
          message: `Claude Code asks before this command, because ${quote(`Bash(${grant})`)} does not match its text. Add Bash(${written} *) to "allowed-tools".`,
        });
      }
    }
  },
});

/** Returns the code spans and the lines of shell fences that name a script. */
function scriptLines(component: Component): Line[] {
  const { text } = component.file;
  const spans = inlinePartsIn(component)
    .codeSpans.map(({ start, end }) => ({ start: start + 1, end: end - 1 }))
    .map((span) => ({ ...span, text: text.slice(span.start, span.end) }))
    // A path alone names the script without running it.
    .filter((span) => span.text.includes(' '));
  const fenced = [...linesFrom(text, component.frontmatter.bodyStart)].filter(
    (line) =>
      SCRIPT.test(line.text) &&
      /^(bash|sh|shell|zsh)$/.test(codeBlockAt(component, line)?.language ?? ''),
  );
  return [...spans, ...fenced]
    .filter((line) => line.text.length < MAX_LINE && SCRIPT.test(line.text))
    .filter((line) => !isInInlineShell(component, line));
}

/** Returns the script that a command runs, after its interpreter if it has one. */
function scriptCall({ words }: SimpleCommand): SimpleCommand['words'] | undefined {
  const call = words.slice(0, INTERPRETER.test(words[0]?.value ?? '') ? 2 : 1);
  return SCRIPT.test(call.at(-1)?.value ?? '') ? call : undefined;
}

function isMeantFor(pattern: string, call: SimpleCommand['words']): boolean {
  const words = call.map(({ value }) => value);
  const bare = pattern.replace(/["']/g, '');
  const paths = bare.replace(/:\*$/, '').split(' ');
  return matchesBashCommand(bare, words.join(' ')) || paths.includes(words.at(-1) ?? '');
}
