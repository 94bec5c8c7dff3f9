import { dirname, join } from 'node:path';
import { quote } from '../../../syntax/phrases.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import type { DiskEntry } from '../../../workspace/disk.ts';
import { portablePath } from '../../../workspace/paths.ts';
import { defineRule } from '../../rule.ts';
import { importGraph } from '../../subjects/instructions.ts';
import { isUnloaded, isUnused, memoryFolders, moveIfFree } from './unread-files.ts';

const LIKE_CLAUDE =
  /^(\.claude\.md|(claud|cluade|calude|cladue)\.md|claude(\.md)?\.md|claude(\.md)?\.(txt|mdx|mdc|markdown)|\.?clauderules)$/i;
const LIKE_LOCAL =
  /^\.?(claude[-_.](local|personal)(\.md|\.txt|\.md\.txt)?|claude\.md\.local|local\.claude\.md|agents\.(local|override)\.md)$/i;
const LIKE_AGENTS = /^(agents?\.md|agents\.(txt|md\.txt))$/i;
const LIKE_INSTRUCTIONS = /^(instructions|memory)\.md$/i;
const USUAL_BESIDE_CODE = /^(readme|changelog|contributing|license|claude|agents)\b/i;

export default defineRule({
  id: 'memory-file-unread',
  severity: 'warning',
  loses: 'component',
  summary: 'A file looks like instructions for Claude, but has a name that is never read.',
  reason:
    'Claude Code reads CLAUDE.md, CLAUDE.local.md and, failing those, AGENTS.md. In the ' +
    "user's own folder it reads CLAUDE.md alone. Names such as AGENT.md and AGENTS.override.md " +
    'belong to other tools, and are reported only where Claude has no such file of its own.',
  on: (setup) =>
    [...memoryFolders(setup), ...setup.subfolders].flatMap((folder) => setup.disk.list(folder)),
  check(entry, { report, setup }) {
    const right = entry.kind === 'file' ? meantAs(setup, entry) : undefined;
    if (right === undefined || right === entry.path) return;
    // To name such a file in the instructions is to expect it to load.
    const isLost = /^claude(\.local)?\.md$/i.test(entry.name)
      ? isUnloaded(setup, entry)
      : isUnused(setup, entry);
    if (!isLost) return;
    // A new CLAUDE file would turn AGENTS.md off.
    const hidesAgents =
      importGraph(setup).find(join(setup.root, 'AGENTS.md')) !== undefined &&
      !setup.disk.entry(setup.root, 'CLAUDE.md');
    const fix = hidesAgents ? undefined : moveIfFree(setup, entry.path, right);
    const name = quote(portablePath(setup.root, right));
    report({
      file: entry.path,
      message: `Claude Code does not read a file of this name here. If it is meant for Claude, ${fix ? 'rename it to' : 'import it from'} ${name}${hidesAgents ? ', and AGENTS.md with it' : ''}.`,
      fix,
    });
  },
});

/** The file that this one seems to stand in for. */
function meantAs(setup: Setup, { name, path }: DiskEntry): string | undefined {
  const folder = dirname(path);
  if (!memoryFolders(setup).includes(folder)) return meantInSubfolder(setup, folder, name);

  const claude = join(folder, 'CLAUDE.md');
  const isUser = setup.kind === 'user';
  const hasMemory = setup.memory.some(({ file }) =>
    memoryFolders(setup).includes(dirname(file.path)),
  );
  if (LIKE_CLAUDE.test(name)) return claude;
  if (isUser) return LIKE_LOCAL.test(name) || LIKE_AGENTS.test(name) ? claude : undefined;
  if (LIKE_LOCAL.test(name)) return meantAsLocal(setup, name);
  if (hasMemory) return undefined;
  if (LIKE_AGENTS.test(name)) return join(folder, 'AGENTS.md');
  return folder === setup.componentFolder && LIKE_INSTRUCTIONS.test(name) ? claude : undefined;
}

function meantAsLocal({ disk, root }: Setup, name: string): string | undefined {
  const isAnotherTools =
    /^agents/i.test(name) && ['CLAUDE.local.md', '.codex'].some((sign) => disk.entry(root, sign));
  return isAnotherTools ? undefined : join(root, 'CLAUDE.local.md');
}

/** Among other pages, `claude.md` is a page about Claude. */
function meantInSubfolder({ disk, root }: Setup, folder: string, name: string): string | undefined {
  if (name === 'CLAUDE.md' || name.toLowerCase() !== 'claude.md') return undefined;
  const isPage =
    /(^|\/)(docs?|content|blog|wiki)(\/|$)/.test(portablePath(root, folder)) ||
    disk
      .list(folder)
      .some((other) => /\.mdx?$/.test(other.name) && !USUAL_BESIDE_CODE.test(other.name));
  return isPage ? undefined : join(folder, 'CLAUDE.md');
}
