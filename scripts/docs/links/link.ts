import type { Span } from '../../syntax/span.ts';

export interface Link {
  /** As written, with its escapes. */
  target: string;
  /** The target alone. */
  span: Span;
  /** `document` is a Sphinx page, named without its extension by `:doc:` or a toctree. */
  kind: 'link' | 'image' | 'include' | 'document';
  syntax: 'inline' | 'definition' | 'url' | 'html' | 'rst';
  /** What stands between the brackets of an inline link or a definition. */
  label?: { text: string; span: Span };
}

/** The text and the place of the first of these groups that matched. It needs the `d` flag. */
export function targetIn(
  match: RegExpExecArray,
  ...groups: number[]
): Pick<Link, 'target' | 'span'> {
  const group = groups.find((number) => match[number] !== undefined) ?? 0;
  const [start, end] = match.indices?.[group] ?? [match.index, match.index];
  return { target: match[group] ?? '', span: { start, end } };
}
