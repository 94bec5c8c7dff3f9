// An at sign also starts package scopes, path aliases, decorators and handles. These tell them apart.
import type { Span } from '../../../../syntax/span.ts';

/** How far around an at sign the text says anything about it. */
const REACH = 200;

const DOCUMENT = /\.(md|mdx|mdc|markdown|txt|rst|adoc)$/i;
const DATA = /\.(json|ya?ml|toml)$/i;
const LINE_MARKERS = /^[\s>]*(([-*+]|\d+[.)])\s+)?[*_("'`]*$/;
const LINE_END = /^[\s*_)"'`.,;]*$/;
const PLACEHOLDER =
  /[<{$…]|\.{3}|(^|\/)(path\/to|(your|some)[-_]\w+|(file(_?name|_?path)?|path|name|foo|bar|x+|example)\.\w+$)/i;
const ABOUT_IMPORTS =
  /\b(syntax|notation|mentions?|e\.g\.|for example|such as|never|don't|do not|avoid)(?!\w)/i;

export function isDocument(path: string): boolean {
  return DOCUMENT.test(path);
}

export function isData(path: string): boolean {
  return DATA.test(path);
}

export function isPlaceholderImport(path: string): boolean {
  return PLACEHOLDER.test(path);
}

/** Whether the rest of the span's line holds these words. */
export function isNear(words: RegExp, text: string, span: Span): boolean {
  return surroundings(text, span).some((side) => words.test(side));
}

/** Returns the comment, heading or label above the span's line, skipping other imports. */
export function introduction(text: string, { start }: Span): string {
  const above = text
    .slice(Math.max(0, start - REACH * 2), start)
    .split('\n')
    .slice(0, -1);
  const line = above.findLast((candidate) => !/^[\s*-]*(@\S+\s*)?$/.test(candidate)) ?? '';
  return /^#|(:|-->)\s*$/.test(line) ? line : '';
}

/** Whether the span is all that its line or list item says. */
export function standsAlone(text: string, span: Span): boolean {
  const [before, after] = surroundings(text, span);
  return LINE_MARKERS.test(before) && LINE_END.test(after);
}

/** Whether the line shows how to write an import, or how not to. */
export function isIllustration(text: string, span: Span): boolean {
  return isNear(ABOUT_IMPORTS, text, span);
}

/** Source files and folders are often named with an at sign in passing. Documents are not. */
export function isSurelyMeant(text: string, span: Span, path: string): boolean {
  if (standsAlone(text, span)) return true;
  return (isDocument(path) || isData(path)) && !isIllustration(text, span);
}

/** Whether what comes after `lead` stands in an HTML comment. */
export function isCommentedOut(lead: string): boolean {
  return lead.lastIndexOf('<!--') > lead.lastIndexOf('-->');
}

function surroundings(text: string, { start, end }: Span): [string, string] {
  const before = text.slice(Math.max(0, start - REACH), start);
  const [after = ''] = text.slice(end, end + REACH).split('\n', 1);
  return [before.slice(before.lastIndexOf('\n') + 1), after];
}
