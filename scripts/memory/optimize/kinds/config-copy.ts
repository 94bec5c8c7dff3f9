// A code block that repeats a configuration file, and will drift from it.
import { isDeepStrictEqual } from 'node:util';
import { parseJson } from '../../../syntax/json.ts';
import { nodeAt, plainValue, type DataNode } from '../../../syntax/tree.ts';
import { linesOf, type Adviser } from '../advice.ts';

const CONFIG_NAME =
  /\.(?:jsonc?|toml|ya?ml|ini|cfg)$|^\.\w+rc(?:\.\w+)?$|\.config\.\w+$|^\.editorconfig$|^\.env\.(?:example|sample)$|^Dockerfile$/;
const MIN_LINES = 3;

export const configCopy: Adviser = ({ blocks }, project) =>
  blocks.flatMap((block) => {
    const named = `${block.caption} ${block.content[0] ?? ''}`.match(/[\w./-]+/g) ?? [];
    const candidates = project.folders.flatMap((folder) =>
      [
        ...named.filter((way) => CONFIG_NAME.test(way) && folder.has(way)),
        ...folder.filesLike(CONFIG_NAME),
      ]
        .filter((way) => !way.includes('lock'))
        .map((way) => ({ file: project.nameOf(folder, way), text: folder.text(way) })),
    );
    // A first line that only names the file is no part of the copy.
    const content = block.content.slice(
      /^(?:\/\/|#) ?[\w/-]*\.[\w./-]+$/.test(block.content[0] ?? '') ? 1 : 0,
    );
    if (essence(content).length < MIN_LINES) return [];
    const file = candidates.find(({ text }) => isExcerpt(content, text))?.file;
    if (file === undefined) return [];
    return {
      ...linesOf(block),
      kind: 'config-copy',
      action: 'rewrite',
      replacement: `See \`${file}\`.`,
      message: `A copy of ${file}, which Claude can read.`,
      evidence: [{ file }],
    };
  });

/** A comment that the file lacks makes the block more than a copy. */
function isExcerpt(content: string[], original: string): boolean {
  const { root, faults } = parseJson(content.join('\n'));
  if (root?.type === 'map' && faults.length === 0) return isPartOf(root, parseJson(original).root);
  const lines = essence(original.split('\n'));
  let next = 0;
  return essence(content).every((line) => (next = lines.indexOf(line, next) + 1) > 0);
}

function isPartOf(part: DataNode, whole: DataNode | undefined): boolean {
  if (!whole) return false;
  if (part.type === 'map')
    return part.entries.every(({ key, value }) => isPartOf(value, nodeAt(whole, key)));
  return isDeepStrictEqual(plainValue(part), plainValue(whole));
}

function essence(lines: string[]): string[] {
  return lines
    .map((line) => line.replace(/[\s,;]/g, '').replaceAll("'", '"'))
    .filter((line) => /[\p{L}\p{N}]/u.test(line));
}
