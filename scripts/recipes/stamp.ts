// A recipe's file ends in a checksum of itself. So any release, on any machine, can tell whether
// the file was edited, even one that was generated for the project.
import { createHash } from 'node:crypto';
import { withPlainLineEnds } from '../syntax/span.ts';

const STAMP = /^(?:\/\/|<!--) A claire recipe, checksum (\w+)\..*\n?/m;

/** `unstamped`: someone's own file, or one that has lost its last line. */
export type Condition = 'intact' | 'edited' | 'unstamped';

export function stamped(name: string, text: string): string {
  const body = `${withPlainLineEnds(text).trimEnd()}\n\n`;
  const words = `A claire recipe, checksum ${checksum(body)}. Once you edit it, claire leaves it alone.`;
  return `${body}${name.endsWith('.md') ? `<!-- ${words} -->` : `// ${words}`}\n`;
}

export function conditionOf(text: string): Condition {
  const plain = withPlainLineEnds(text);
  const sum = STAMP.exec(plain)?.[1];
  if (sum === undefined) return 'unstamped';
  return sum === checksum(plain.replace(STAMP, '')) ? 'intact' : 'edited';
}

function checksum(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 8);
}
