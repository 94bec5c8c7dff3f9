// A drawn tree repeats what a listing shows. Only its notes can hold more, and those are kept.
import { posix } from 'node:path';
import { linesOf, type Advice, type Adviser } from '../advice.ts';
import type { CodeBlock } from '../page.ts';
import type { Project } from '../project.ts';
import { isBinding } from '../wording/directives.ts';
import { FILE_ROLES } from '../wording/roles.ts';
import { saysOnly, vocabulary } from '../wording/vocabulary.ts';

interface Entry {
  path: string;
  note: string;
}

const BRANCHES = /^(?:[\s│├└─┬|]|[`+\\]?--+ )*/;
const MIN_ENTRIES = 4;

export const directoryTree: Adviser = ({ blocks }, project) =>
  blocks.flatMap((block) => adviceOn(block, project));

function adviceOn(block: CodeBlock, project: Project): Advice[] {
  // "Each module must look like this" is a rule, however it is drawn.
  if (isBinding(block.caption) || /\b(?:each|every|new)\b/i.test(block.caption)) return [];
  const entries = entriesOf(block.content, project);
  const existing = entries.filter(({ path }) => project.exists(path));
  const isDrawn = block.content.some((line) => /[├└]|-- |\/(?:\s|$)/.test(line));
  if (!isDrawn || existing.length < MIN_ENTRIES || existing.length < entries.length * 0.6)
    return [];

  const telling = entries.filter(
    ({ path, note }) => !project.exists(path) || !saysOnly(note, FILE_ROLES, vocabulary(path)),
  );
  const about = { ...linesOf(block), kind: 'discoverable' } as const;
  if (telling.length === 0)
    return [
      {
        ...about,
        action: 'delete',
        message: 'Claude can list the folders, and this tree says no more.',
      },
    ];
  const replacement = telling
    .map(({ path, note }) => `- \`${path}\`${note && `: ${note}`}`)
    .join('\n');
  return [
    {
      ...about,
      action: 'rewrite',
      replacement,
      message: 'Claude can list the folders. Keep only what a listing does not show.',
    },
  ];
}

function entriesOf(lines: string[], project: Project): Entry[] {
  const entries: Entry[] = [];
  let open: { depth: number; path: string }[] = [];
  for (const line of lines) {
    const depth = BRANCHES.exec(line)?.[0].length ?? 0;
    const [name = '', ...words] = line.slice(depth).trim().split(/\s+/);
    const last = entries.at(-1);
    if (name === '' || (/^(?:\.{3}|…)$/.test(name) && words.length === 0)) continue;
    if (last && /^(?:#|\/\/)$/.test(name)) {
      last.note = `${last.note} ${words.join(' ')}`.trim();
      continue;
    }
    open = open.filter((above) => above.depth < depth);
    const isProjectName = !last && depth === 0 && (name === '/' || !project.exists(name));
    const path = isProjectName ? '.' : posix.join(open.at(-1)?.path ?? '.', name);
    open.push({ depth, path });
    entries.push({ path, note: words.join(' ').replace(/^(?:#|\/\/|<-+|[-–—←]+) /, '') });
  }
  return entries;
}
