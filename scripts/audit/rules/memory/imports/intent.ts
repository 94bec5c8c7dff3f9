// An at sign also starts package scopes, path aliases, decorators and handles. These tell them apart.
import { lineAround, type Span } from '../../../../syntax/span.ts';

const DOCUMENT = /\.(md|mdx|mdc|markdown|txt|rst|adoc)$/i;
const DATA = /\.(json|ya?ml|toml)$/i;
const LINE_MARKERS = /^[\s>]*([-*+]|\d+[.)])?[\s*_("'`]*$/;
const LINE_END = /^[\s*_)"'`.,;]*$/;
const PLACEHOLDER =
  /[<{$…]|\.{3}|(^|\/)(path\/to|(your|my|some)[-_]\w+|(file(_?name|_?path)?|path|name|foo|bar|x+|example)\.\w+$)/i;
const ABOUT_IMPORTS =
  /\b(syntax|notation|mentions?|e\.g\.|for example|such as|never|don't|do not|avoid)(?!\w)/i;

export function isDocument(path: string): boolean {
  return DOCUMENT.test(path);
}

export function isData(path: string): boolean {
  return DATA.test(path);
}

export function isPlaceholder(path: string): boolean {
  return PLACEHOLDER.test(path);
}

export function lineAt(text: string, { start }: Span): string {
  const line = lineAround(text, start);
  return text.slice(line.start, line.end);
}

/** Whether the span is all that its line or list item says. */
export function standsAlone(text: string, span: Span): boolean {
  const line = lineAround(text, span.start);
  return (
    LINE_MARKERS.test(text.slice(line.start, span.start).replace(/\s+/g, ' ')) &&
    LINE_END.test(text.slice(span.end, line.end))
  );
}

/** Whether the line shows how to write an import, or how not to. */
export function isIllustration(text: string, span: Span): boolean {
  return ABOUT_IMPORTS.test(lineAt(text, span).replace(text.slice(span.start, span.end), ''));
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
