// What a file holds in the copy. Only Markdown is taken as it is, so that no feature of Claude Code,
// not even one that claire has never heard of, finds a command, a module or an address to use.
import { readFileSync } from 'node:fs';
import { importsIn, writeImport } from '../host/imports.ts';
import { INERT_MANIFEST_KEYS, INERT_SETTINGS } from '../host/loading-keys.ts';
import { parseJson } from '../syntax/json.ts';
import { entriesOf, plainValue } from '../syntax/tree.ts';
import type { Disk } from '../workspace/disk.ts';

const UNPARSABLE = '{';

export function isMarkdown(path: string): boolean {
  return /\.md$/i.test(path);
}

export function isSettingsFile(path: string): boolean {
  return /[/\\]\.claude[/\\]settings(\.local)?\.json$/.test(path);
}

function isManifest(path: string): boolean {
  return /[/\\]\.claude-plugin[/\\]plugin\.json$/.test(path);
}

/** Undefined for a file that cannot be read. */
export function inertContent(disk: Disk, path: string): string | Buffer | undefined {
  const text = disk.text(path)?.text;
  if (text === undefined) return undefined;
  if (isMarkdown(path)) return readFileSync(path);
  if (isSettingsFile(path)) return withOnly(INERT_SETTINGS, text);
  if (isManifest(path)) return withOnly(INERT_MANIFEST_KEYS, text);
  if (text.trim() === '') return '';
  // A stand-in shows just as well whether an import arrives.
  return ['stand-in', ...importsIn(text).map((found) => writeImport(found.path))].join('\n');
}

/** Whether the copy of this manifest lacks something that could make the original invalid. */
export function hasWithheldKeys(disk: Disk, manifest: string): boolean {
  const { root, faults } = parseJson(disk.text(manifest)?.text ?? '');
  const keys = faults.length > 0 ? [] : entriesOf(root).map(({ key }) => key);
  return keys.some((key) => !INERT_MANIFEST_KEYS.includes(key));
}

function withOnly(keys: readonly string[], text: string): string {
  const { root, faults } = parseJson(text);
  if (faults.length > 0 || root?.type !== 'map') return UNPARSABLE;
  const kept = root.entries.filter(({ key }) => keys.includes(key));
  return JSON.stringify(Object.fromEntries(kept.map(({ key, value }) => [key, plainValue(value)])));
}
