// A list of links to the file's own headings.
import { linesOf, type Adviser } from '../advice.ts';

const ANCHOR_LINK = /^\[[^[\]]+\]\(#[^()\s]*\)$/;

export const contents: Adviser = ({ statements }) =>
  statements
    .filter(({ text, context }) => ANCHOR_LINK.test(text) && context.some(isContentsHeading))
    .map((statement) => ({
      ...linesOf(statement),
      kind: 'discoverable',
      action: 'delete',
      message: 'Claude gets the whole file, and needs no list of its headings.',
    }));

function isContentsHeading(heading: string): boolean {
  return /\b(?:contents|toc|index|navigation)\b/i.test(heading);
}
