import { CLAUDE_CODE_BUILD } from '../host/build.ts';
import type { Page } from './docs/pages.ts';

export interface Topic {
  name: string;
  aliases: readonly string[];
  /** The official pages on it, in the order in which a section is looked for. */
  pages: readonly Page[];
  /** A smallest correct set-up: each file's text by its path. */
  example: Record<string, string>;
  /** The lines under each heading. */
  parts: Record<string, readonly string[]>;
}

/** The topic as Markdown. */
export function factsOf({ name, example, parts }: Topic): string {
  const files = Object.entries(example).map(
    ([path, text]) => `${path}\n\`\`\`\n${text.trimEnd()}\n\`\`\``,
  );
  return [
    `# ${name} (Claude Code ${CLAUDE_CODE_BUILD})`,
    ...Object.entries(parts).map(([title, lines]) =>
      [`## ${title}`, ...lines.map((line) => `- ${line}`)].join('\n'),
    ),
    ['## Example', ...files].join('\n'),
  ].join('\n\n');
}

export function list(names: Iterable<string>): string {
  return [...names].join(', ');
}

/** `old (new), ...` */
export function pairs(entries: Iterable<readonly [string, string]>): string {
  return list([...entries].map(([name, note]) => `${name} (${note})`));
}

export function json(value: unknown): string {
  return JSON.stringify(value, null, 2);
}
