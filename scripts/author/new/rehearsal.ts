// Audits planned files in their real surroundings, where their agents, skills and paths resolve.
import {
  existsSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { audit } from '../../audit/audit.ts';
import type { Finding } from '../../audit/finding.ts';
import pathsMatchNothing from '../../audit/rules/drift/paths-match-nothing.ts';
import { MANIFEST_FOLDER } from '../../workspace/discovery/plugin.ts';
import { emptyDraft, type Draft } from '../../workspace/draft.ts';
import { upFrom } from '../../workspace/paths.ts';
import { uninterrupted } from '../../workspace/process/signals.ts';
import type { Place } from './place.ts';
import type { PlannedFile } from './request.ts';

/** The errors and warnings that writing `files` would bring. The disk is left as it was. */
export function rehearse(files: PlannedFile[], place: Place, userFolder: string): Finding[] {
  const paths = files.map(({ path }) => path);
  const faultsIn = (targets: string[], draft = emptyDraft()): Finding[] =>
    audit({ targets, userFolder, draft }).findings.filter(
      // A rule may be written before the files that it is for.
      ({ rule, severity }) => severity !== 'suggestion' && rule !== pathsMatchNothing.id,
    );

  // A manifest that lists its components would leave the new one out, which is reported there.
  const manifests = [join(place.base, MANIFEST_FOLDER, 'plugin.json')].filter(
    (path) => place.disk.kind(path) === 'file' && !paths.includes(path),
  );
  const known = new Set(faultsIn(manifests).map(({ message }) => message));
  const faults = uninterrupted(() =>
    withPlaceholders(paths, () => faultsIn([...paths, ...manifests], draftOf(files))),
  );
  return faults.filter(({ path, message }) => paths.includes(path) || !known.has(message));
}

function draftOf(files: PlannedFile[]): Draft {
  const draft = emptyDraft();
  for (const { path, text } of files) {
    draft.texts.set(realpathSync.native(path), { text, encoding: 'utf-8', bom: false });
  }
  return draft;
}

/** A draft gives new text only to files that exist, so empty ones stand in for the others. */
function withPlaceholders<Result>(paths: string[], use: () => Result): Result {
  const missing = paths.filter((path) => !existsSync(path));
  const newFolders = missing
    .flatMap((path) => upFrom(dirname(path)))
    .filter((folder) => !existsSync(folder))
    .sort((a, b) => b.length - a.length);
  const placed: string[] = [];
  try {
    for (const path of missing) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, '', { flag: 'wx' });
      placed.push(path);
    }
    return use();
  } finally {
    for (const path of placed) rmSync(path, { force: true });
    for (const folder of newFolders) {
      if (existsSync(folder) && readdirSync(folder).length === 0) rmdirSync(folder);
    }
  }
}
