// A value in text that Claude reads. It is told the variable, which its Bash calls have.
import { inlineCommandsIn } from '../../host/inline-shell.ts';
import { fencesIn } from '../../syntax/fences.ts';
import { contains, lineAround, shift, spanAt, type Span } from '../../syntax/span.ts';
import { inShell } from './shell.ts';
import { isMove, type Treatment } from './treatment.ts';

const SHELL_FENCE = /^\s*(?:(?:ba|z)?sh|shell|console)?\s*$/i;

export function inMarkdown(
  text: string,
  span: Span,
  { bodyStart, isPrompt }: { bodyStart: number; isPrompt: boolean },
): Treatment {
  if (span.start < bodyStart) {
    return {
      reason:
        'Frontmatter is not expanded. Declare a server in .mcp.json, and let a hook’s script read the variable.',
    };
  }
  const commands = isPrompt ? inlineCommandsIn(text, bodyStart) : [];
  if (commands.some((command) => contains(command.span, span.start))) {
    return {
      reason:
        'Claude Code may refuse an inline command that holds a variable. Move the command into a script that reads it.',
    };
  }
  const sample = shellSampleAround(text, span, bodyStart);
  if (sample) {
    const treatment = inShell(
      text.slice(sample.start, sample.end),
      shift(span, -sample.start),
      'prose',
    );
    if (isMove(treatment)) return { ...treatment, span: shift(treatment.span, sample.start) };
  }
  const isJoined = /\w/.test(text.charAt(span.end));
  return {
    use: 'prose',
    value: text.slice(span.start, span.end),
    span,
    reference: (variable) => (isJoined ? `\${${variable}}` : `$${variable}`),
  };
}

/** The code of a shell fence, or a code span of several words: Claude may run it as it stands. */
function shellSampleAround(text: string, span: Span, bodyStart: number): Span | undefined {
  for (const { opening, closing } of fencesIn(text, bodyStart)) {
    const code = { start: opening.span.end, end: closing?.span.start ?? text.length };
    if (contains(code, span.start)) return SHELL_FENCE.test(opening.info) ? code : undefined;
  }
  const line = lineAround(text, span.start);
  return [...text.slice(line.start, line.end).matchAll(/`([^`]+)`/g)]
    .filter(([, code = '']) => code.includes(' '))
    .map(({ index, 1: code = '' }) => spanAt(line.start + index + 1, code.length))
    .find((code) => code.start <= span.start && span.end <= code.end);
}
