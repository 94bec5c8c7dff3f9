// Where things stand in the Markdown body of a component.
import { inlinePartsOf } from '../../syntax/markdown-inline.ts';
import { passagesOf, type Passage } from '../../syntax/passages.ts';
import { contains, lineAround, spanAt, type Span } from '../../syntax/span.ts';
import type { Component } from '../../workspace/discovery/setup.ts';
import { memoize } from '../../workspace/memoize.ts';

export interface BodyMatch {
  text: string;
  /** The pattern's capture groups. */
  groups: (string | undefined)[];
  span: Span;
  /** The rest of the line on either side. */
  before: string;
  after: string;
}

/** Enough of a line to judge a match by, however long the line is. */
const CONTEXT_LENGTH = 200;

const AUTHORING_TERM =
  /\b(hooks\.json|plugin\.json|PreToolUse|PostToolUse|allowed-tools|YAML frontmatter)\b/;

const passagesIn = memoize(({ file, frontmatter }: Component) =>
  passagesOf(file.text, frontmatter.bodyStart),
);

export const inlinePartsIn = memoize((component: Component) => {
  const prose = passagesIn(component).filter(({ kind }) => kind !== 'code');
  return inlinePartsOf(
    component.file.text,
    prose.map(({ span }) => span),
  );
});

export function bodyOf({ file, frontmatter }: Component): string {
  return file.text.slice(frontmatter.bodyStart);
}

export function matchesIn(component: Component, pattern: RegExp): BodyMatch[] {
  const { file, frontmatter } = component;
  return [...bodyOf(component).matchAll(pattern)].map((match) => {
    const span = spanAt(frontmatter.bodyStart + match.index, match[0].length);
    const lead = file.text.slice(Math.max(0, span.start - CONTEXT_LENGTH), span.start);
    const tail = file.text.slice(span.end, span.end + CONTEXT_LENGTH);
    return {
      text: match[0],
      groups: match.slice(1),
      span,
      before: lead.slice(lead.lastIndexOf('\n') + 1),
      after: tail.slice(0, lineAround(tail, 0).end),
    };
  });
}

/** The fenced code that holds a span. */
export function codeBlockAt(component: Component, { start }: Span): Passage | undefined {
  return passagesIn(component).find(({ kind, span }) => kind === 'code' && contains(span, start));
}

export function isInCodeSpan(component: Component, { start }: Span): boolean {
  return inlinePartsIn(component).codeSpans.some((span) => contains(span, start));
}

export function isInCode(component: Component, span: Span): boolean {
  return codeBlockAt(component, span) !== undefined || isInCodeSpan(component, span);
}

/** Whether a span lies in a sample of a prompt or of configuration, which is shown and not meant. */
export function isInSample(component: Component, span: Span): boolean {
  return /^(markdown|mdx?|ya?ml|json[5c]?|toml)\b/i.test(
    codeBlockAt(component, span)?.language ?? '',
  );
}

/** A body that explains how to extend Claude Code quotes its syntax without meaning to use it. */
export const teachesAuthoring = memoize((component: Component) =>
  AUTHORING_TERM.test(bodyOf(component)),
);
