// The inline shell commands of skills and commands, parsed and followed to their scripts.
import { inlineCommandsIn, type InlineCommand } from '../../host/inline-shell.ts';
import type { ShellScript } from '../../syntax/shell-script.ts';
import { contains, shift, spanAt, type Span } from '../../syntax/span.ts';
import { stringAt } from '../../syntax/tree.ts';
import type { Component, Setup } from '../../workspace/discovery/setup.ts';
import { memoize } from '../../workspace/memoize.ts';
import { codeBlockAt, isInCodeSpan, isInSample } from './bodies.ts';
import { readShellLine, type CommandLine } from './command-lines.ts';
import { prompts } from './documents.ts';
import { skillFolderOf, surroundingsOf } from './surroundings.ts';

export interface InlineShell extends InlineCommand, CommandLine {
  component: Component;
  /** Its spans count in `text`. */
  script: ShellScript;
  /** It runs like any other, but its author seems only to show it. */
  isSample: boolean;
}

export const inlineCommandsOf = memoize(({ file, frontmatter }: Component) =>
  inlineCommandsIn(file.text, frontmatter.bodyStart),
);

export const inlineShells = memoize((setup: Setup): InlineShell[] =>
  prompts(setup)
    .filter(({ frontmatter }) => stringAt(frontmatter.fields, 'shell')?.value !== 'powershell')
    .flatMap((component) =>
      inlineCommandsOf(component).flatMap((command) => read(command, component, setup)),
    ),
);

/** Those that are meant to run. */
export const liveInlineShells = memoize((setup: Setup): InlineShell[] =>
  inlineShells(setup).filter(({ isSample }) => !isSample),
);

export function isInInlineShell(component: Component, { start }: Span): boolean {
  return (
    component.kind !== 'agent' &&
    inlineCommandsOf(component).some(
      (command) => contains(command.span, start) && !isSample(command, component),
    )
  );
}

function read(command: InlineCommand, component: Component, setup: Setup): InlineShell[] {
  const line = readShellLine(
    { program: 'bash', text: command.text, locate: (span) => shift(span, command.span.start) },
    surroundingsOf(setup, { CLAUDE_SKILL_DIR: skillFolderOf(component.file) }),
  );
  return line.shells.slice(0, 1).map(({ script }) => ({
    ...command,
    ...line,
    component,
    script,
    isSample: isSample(command, component),
  }));
}

function isSample({ span, isBlock }: InlineCommand, component: Component): boolean {
  const bang = spanAt(span.start - (isBlock ? '!' : '!`').length);
  if (isInSample(component, bang)) return !fillsDataBlock(bang, component);
  return isInCodeSpan(component, bang);
}

/** A JSON or YAML fence around nothing but a command is there to frame its output. */
function fillsDataBlock(bang: Span, component: Component): boolean {
  const block = codeBlockAt(component, bang);
  const text = block ? component.file.text.slice(block.span.start, block.span.end) : '';
  return /^\s*```(json|ya?ml)\s+!`[^`]+`\s+```\s*$/.test(text);
}
