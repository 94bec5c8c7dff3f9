// Tells whether two runs of a command failed in the same way.
import { contentOfText } from '../../workspace/git/content.ts';

/** What differs from run to run, though nothing has changed. */
const INCIDENTAL = [
  // An entry of a temporary folder.
  /(?<=[\\/](?:tmp|Temp|T)[\\/])[\w.-]+/g,
  // A UUID, a hash or an address.
  /\b(?:0x[\da-f]+|[\da-f]{7,}(?:-[\da-f]{4,})*)\b/gi,
  // A random id. A name seldom has digits in two places.
  /\b[a-z]*\d+[a-z]+\d[a-z\d]*\b/gi,
  // A timing, a port, a seed or a line number.
  /\d+(?:\.\d+)?/g,
];

/** The order of the lines does not count either, since tests may be shuffled or run side by side. */
export function symptomOf(digest: string): string {
  const steady = INCIDENTAL.reduce((text, part) => text.replace(part, '0'), digest);
  return contentOfText(steady.split('\n').sort().join('\n'));
}
