// Reads at signs as their author would, to find the files that Claude Code's stricter reading misses.
import { join } from 'node:path';
import { isImportableType } from '../../../../host/imports.ts';
import type { Span } from '../../../../syntax/span.ts';
import type { Setup } from '../../../../workspace/discovery/setup.ts';
import { resolveImport, type InstructionFile } from '../../../../workspace/loading/import-graph.ts';

/** An at sign that is followed, however loosely, by the path of a file that exists. */
export interface Mention {
  /** From the `@` to the end of the path, with any quotes around the path or line number after it. */
  span: Span;
  /** What stands between the `@` and the path, such as `import "`. */
  lead: string;
  /** The path as it is written. */
  written: string;
  target: string;
}

/** What people put between the at sign and the path: a keyword, a variable, a link's text, a space. */
const LEAD =
  /(?:import|include|file)[ :(]{1,2}|\$\{?(?:CLAUDE_PROJECT_DIR|PWD)\}?\/|\[[^\]\n]{0,80}\]\(| /;
/** An e-mail address or a version has a letter or digit before its at sign. */
const AT_SIGN = new RegExp(
  String.raw`(?<![A-Za-z0-9@])@((?:${LEAD.source})?["'<{]?)(?=([^\s@][^\n@]{0,200}))`,
  'g',
);
/** The end of the first word, and of each extension. */
const PATH_END = /^[\w./-]*\w|\.[A-Za-z0-9]+/g;
const TRAILER = /^:L?\d+(-L?\d+)?/;

export function mentionsIn(setup: Setup, { file, frontmatter, base }: InstructionFile): Mention[] {
  return [...file.text.matchAll(AT_SIGN)].flatMap(({ index, 1: lead = '', 2: rest = '' }) => {
    if (index < frontmatter.bodyStart) return [];
    for (const end of [...rest.matchAll(PATH_END)].reverse()) {
      const written = rest.slice(0, end.index + end[0].length);
      const target = fileNamed(setup, base, written);
      if (target === undefined) continue;
      const length =
        1 + lead.length + written.length + closingLength(lead, rest.slice(written.length));
      return { span: { start: index, end: index + length }, lead, written, target };
    }
    return [];
  });
}

function fileNamed(setup: Setup, base: string, written: string): string | undefined {
  const path = written
    .replace(/\\(?=[ _])/g, '')
    .replaceAll('\\', '/')
    .replaceAll('%20', ' ');
  if (!isImportableType(path)) return undefined;
  return [resolveImport(setup, base, path), join(setup.root, path)].find(
    (candidate) => candidate !== undefined && setup.disk.kind(candidate) === 'file',
  );
}

function closingLength(lead: string, after: string): number {
  const openers = /(?<!["'<({])["'<({]*$/.exec(lead)?.[0].length ?? 0;
  return openers > 0
    ? Math.min(openers, /^["'>)}]*/.exec(after)?.[0].length ?? 0)
    : (TRAILER.exec(after)?.[0].length ?? 0);
}
