import { homedir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { invocationsOf } from '../../../syntax/invocations/index.ts';
import { pathOf, type Invocation } from '../../../syntax/invocations/invocation.ts';
import { forEachChild, parse, type SyntaxNode } from '../../../syntax/shell-parser.ts';
import { realPath } from '../../../workspace/disk.ts';
import { statsOf } from '../survey/stamps.ts';
import type { Intent } from './call.ts';
import { effectsOf, type Effect } from './effects.ts';

const OPAQUE: Intent = { targets: [], writesOnlyTargets: false, mentioned: [], broughtIn: 'none' };

/** Past these a line is not read, or may not have been read to its end. */
const MAX_COMMAND_LENGTH = 256 * 1024;
const MAX_INVOCATIONS = 500;

const MAX_MENTIONS = 500;
const PATH_IN_CODE = /[^\s'"`,;:=()[\]{}<>|&]+/g;

/** Undefined for a command that cannot write. `cwd` is where it began. */
export function intentOf(command: string, cwd: string): Intent | undefined {
  if (command.length > MAX_COMMAND_LENGTH) return OPAQUE;
  const invocations = invocationsOf(command, { cwd, home: homedir() });
  if (invocations.length === 0 || invocations.length > MAX_INVOCATIONS) return OPAQUE;

  const parts = invocations.map((invocation) => ({ invocation, effects: effectsOf(invocation) }));
  const effects = parts.flatMap((part) => part.effects);
  const kinds = new Set(effects.map(({ kind }) => kind));
  const targets = effects.flatMap((effect) => (effect.kind === 'writes' ? effect.paths : []));
  const writesOnlyTargets = effects.every(({ kind }) => kind === 'writes');
  if (writesOnlyTargets && targets.length === 0) return undefined;

  const mentioned = parts
    .filter((part) => part.effects.some(({ kind }) => kind === 'unknown'))
    .flatMap(({ invocation }) => filesMentionedBy(invocation));
  return {
    targets: targets.flatMap(realNames),
    writesOnlyTargets,
    mentioned: mentioned.flatMap(realNames),
    broughtIn: broughtInBy(kinds),
  };
}

/** Whether the line leaves something running, by `&`. */
export function detaches(command: string): boolean {
  if (command.length > MAX_COMMAND_LENGTH || !/[^&>]&(?![&>])/.test(command)) return false;
  const pending: SyntaxNode[] = [parse(command)];
  for (const node of pending) {
    if (node.type === 'Statement' && node.background) return true;
    forEachChild(node, (child) => {
      pending.push(child);
    });
  }
  return false;
}

function broughtInBy(kinds: Set<Effect['kind']>): Intent['broughtIn'] {
  if (kinds.has('unstashes')) return 'all';
  if (!kinds.has('checks-out')) return 'none';
  if (!kinds.has('unknown')) return 'all';
  // What another program wrote differs from the index, unless it was committed as well.
  return kinds.has('commits') ? 'none' : 'clean';
}

/** As an argument, or within code such as that of `python -c` or a here-document. */
function filesMentionedBy({ args, stdin = '', cwd }: Invocation): string[] {
  const words = args.map(({ text }) => text);
  const inCode = [...words, stdin].join(' ').match(PATH_IN_CODE) ?? [];
  return [...new Set([...words, ...inCode])]
    .slice(0, MAX_MENTIONS)
    .flatMap((word) => pathOf(word, cwd) ?? [])
    .filter((path) => statsOf(path)?.isDirectory() === false);
}

/** A command may replace a link, or write through it. */
function realNames(path: string): string[] {
  return [...new Set([withRealFolder(path), realPath(path) ?? withRealFolder(path)])];
}

function withRealFolder(path: string): string {
  const folder = dirname(path);
  return folder === path ? path : join(realPath(folder) ?? withRealFolder(folder), basename(path));
}
