// What the files beside SKILL.md are for.
import { dirname } from 'node:path';
import { SKILL_FILE } from '../../../workspace/discovery/components.ts';
import type { Component, Setup } from '../../../workspace/discovery/setup.ts';
import type { DiskEntry } from '../../../workspace/disk.ts';

const EXTRA_DOC = /^(?:readme|install(?:ation|ing)?|changelog|quick(?:start|ref\w*)?)(?![a-z])/i;
const DOCUMENT = /^[^.]+$|\.(?:md|mdx|markdown|txt|rst|adoc|html|pdf)$/i;
/** Files that Claude copies, runs or never opens, as opposed to those that it consults. */
const NOT_CONSULTED =
  /^(?:\.|(?:assets|templates?|scripts|evals|tests?|node_modules)$|licen[cs]e\b|notice\b)/i;

/** A plugin may be one skill, with SKILL.md at its top. The files beside it are then the plugin's. */
export function isWholePlugin({ file }: Component, { kind, root }: Setup): boolean {
  return kind === 'plugin' && dirname(file.path) === root;
}

export function isExtraDoc({ name, kind }: DiskEntry): boolean {
  return (
    kind === 'file' && (EXTRA_DOC.test(name) || name.startsWith('QUICK')) && DOCUMENT.test(name)
  );
}

export function referencePathsOf(skill: Component, setup: Setup): string[] {
  const { disk } = setup;
  const sharesFolder = isWholePlugin(skill, setup);
  return disk
    .list(dirname(skill.file.path))
    .filter((entry) => !NOT_CONSULTED.test(entry.name) && !isExtraDoc(entry))
    .filter(({ name }) => !sharesFolder || /^references?$/.test(name))
    .flatMap((entry) => {
      if (entry.kind !== 'folder') return [entry];
      return disk.entry(entry.path, SKILL_FILE) ? [] : disk.filesUnder(entry.path);
    })
    .filter(({ name, kind }) => kind === 'file' && name.endsWith('.md') && name !== SKILL_FILE)
    .map(({ path }) => path);
}
