import { readFrontmatter } from '../../host/frontmatter.ts';
import { decode, encode, type DecodedText } from '../../syntax/encoding.ts';
import { parseJson } from '../../syntax/json.ts';
import { parseYaml } from '../../syntax/yaml.ts';
import type { SourceFile } from '../../workspace/disk.ts';

/** Whether a fix changes the file, fits its encoding, and leaves it parsing no worse than before. */
export function isSound(before: SourceFile, after: DecodedText): boolean {
  const bytes = encode(after);
  if (bytes.equals(encode(before)) || decode(bytes)?.text !== after.text) return false;
  return syntaxFaults(before.path, after) <= syntaxFaults(before.path, before);
}

function syntaxFaults(path: string, file: DecodedText): number {
  if (path.endsWith('.json')) {
    const { root, faults } = parseJson(file.text);
    return root ? faults.length : Infinity;
  }
  if (path.endsWith('.yaml')) return Number(parseYaml(file.text).fault !== undefined);
  // Frontmatter that was not seen at all may turn out to have a fault of its own.
  return /\.md$/i.test(path) ? Number(readFrontmatter(file).state !== 'parsed') : 0;
}
