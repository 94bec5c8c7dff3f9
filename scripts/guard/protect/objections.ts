import { lstatSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { nameMatcher } from '../../syntax/invocations/glob.ts';
import type { Argument } from '../../syntax/invocations/invocation.ts';
import { isLockfile } from '../../workspace/roles/dependency-files.ts';
import type { Call, Objection } from '../policy.ts';
import { shownPath } from '../shown-path.ts';
import type { FileChange } from '../writes/file-changes.ts';
import { entriesUnder, entryPath, isFolder, linkChain, pathsOf } from '../writes/locate.ts';
import type { Removal, Transfer } from '../writes/change.ts';
import { protectionOf } from './patterns.ts';

export function protectedFileObjections(
  call: Call,
  changes: FileChange[],
  lists: string[][],
): Objection[] {
  const isProtected = protectionOf(lists, call);
  const touched = [...(call.write ? [written(call.write.path)] : []), ...changes.map(touchedBy)];
  return touched.flatMap((paths) => {
    for (const path of paths) if (isProtected(path)) return [objectionTo(path, call)];
    return [];
  });
}

function objectionTo(path: string, { root }: Call): Objection {
  const name = shownPath(root, path);
  const wayOn = isLockfile(basename(path))
    ? 'Its package manager may still update it.'
    : 'If it has to change, tell the user what to change in it.';
  return {
    rule: 'protect',
    stance: 'deny',
    reason: `This would change ${name}, which "guard.protect" in claire.yaml keeps read-only. Leave it out and change only other files. ${wayOn}`,
  };
}

/** Every name under which a change reaches a file. */
function* touchedBy(change: FileChange): Generator<string> {
  for (const path of pathsOf(change.target, change.cwd)) {
    if (change.kind === 'write') yield* written(path);
    else if (change.kind === 'remove') yield* removed(path, change);
    else yield* received(path, change);
  }
}

function written(path: string): string[] {
  return [path, ...linkChain(path)];
}

/** Removing or replacing a link leaves its target alone. */
function replaced(path: string): string[] {
  return [path, entryPath(path)];
}

function* removed(path: string, { target, isRecursive, named }: Removal): Generator<string> {
  const isMeant = named === undefined ? () => true : nameMatcher(named);
  if (isMeant(basename(path)) && (isRecursive || !isRealFolder(path))) yield* replaced(path);
  if (!isRecursive || !(isRealFolder(path) || meansContents(target))) return;
  for (const folder of new Set(written(path))) {
    for (const entry of entriesUnder(folder)) if (isMeant(basename(entry))) yield entry;
  }
}

function* received(target: string, change: Transfer & FileChange): Generator<string> {
  const {
    kind,
    sources,
    cwd,
    isIntoFolder = isFolder(target) || meansContents(change.target),
  } = change;
  const reached = kind === 'copy' ? written : replaced;
  if (!isIntoFolder) yield* reached(target);
  for (const source of sources) {
    for (const from of pathsOf(source, cwd)) {
      const keepsName = isIntoFolder && !/(?:^|\/)\.\/?$/.test(source.text);
      const to = keepsName ? join(target, basename(from)) : target;
      if (keepsName) yield* reached(to);
      if (kind === 'link') continue;
      for (const folder of new Set(reached(to))) {
        for (const entry of entriesUnder(from)) yield join(folder, relative(from, entry));
      }
    }
  }
}

/** With a `/` at its end, the name of a link stands for the folder behind it. */
function meansContents({ text }: Argument): boolean {
  return /\/\.?$/.test(text);
}

function isRealFolder(path: string): boolean {
  return isFolder(path) && !lstatSync(path).isSymbolicLink();
}
