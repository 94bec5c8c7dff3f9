// A plugin as `--plugin-dir` loads it: by its manifest, with no marketplace entry.
import { join, resolve } from 'node:path';
import validateManifest from '../../host/plugins/generated/manifest.validator.ts';
import {
  isManifestName,
  PATH_FIELDS,
  pathFormFault,
  type PathKey,
} from '../../host/plugins/manifest.ts';
import { isModelInvocable, listingText } from '../../host/skill-listing.ts';
import { nodeAt, plainValue } from '../../syntax/tree.ts';
import { COMPONENT_FOLDERS, SKILL_FILE } from '../discovery/components.ts';
import { MANIFEST_KEYS, writtenPaths } from '../discovery/plugin.ts';
import type { Component, JsonFile, Setup } from '../discovery/setup.ts';
import { isWithin } from '../paths.ts';
import { settleClashes } from './clashes.ts';
import { IN_PLACE, invocationVerdict } from './components.ts';
import { atStart, never, type Loadable } from './loadable.ts';

export function predictPlugin(setup: Setup): Loadable[] {
  if (!setup.plugin) return [];
  const { name, manifest } = setup.plugin;
  const plugin = {
    kind: 'plugin',
    name,
    path: manifest?.file.path ?? setup.root,
    plugin: name,
  } as const;
  const components = setup.components.map((component) => predictPart(setup, name, component));
  if (manifest && !(isAccepted(manifest) && isManifestName(name))) {
    return [
      { ...plugin, ...never('its manifest is invalid') },
      ...components.map((item) => ({ ...item, ...never('its plugin does not load') })),
    ];
  }
  return [{ ...plugin, ...atStart('it is asked for') }, ...settleClashes([components], 'command')];
}

function isAccepted({ root, faults }: JsonFile): boolean {
  if (!root || faults.length > 0 || !validateManifest(plainValue(root))) return false;
  return (Object.keys(PATH_FIELDS) as PathKey[]).every((key) =>
    writtenPaths(root, key).every(({ value }) => !pathFormFault(key, value)),
  );
}

function predictPart(setup: Setup, prefix: string, component: Component): Loadable {
  const { kind, name, file, frontmatter } = component;
  const item = { kind, name: `${prefix}:${name}`, path: file.path, plugin: prefix };
  if (isDisplaced(setup, component)) {
    return { ...item, ...never(`the manifest's "${MANIFEST_KEYS[kind]}" leaves it out`) };
  }
  if (kind === 'skill' && isUnderOverview(setup, file.path)) {
    return { ...item, ...never('a SKILL.md directly in "skills" hides the folders beside it') };
  }
  if (kind === 'output-style') return { ...item, ...IN_PLACE };
  if (kind === 'agent') return { ...item, ...IN_PLACE, listed: true };
  const description = listingText(frontmatter.fields);
  const listed = isModelInvocable(frontmatter.fields) && description !== '';
  return { ...item, ...invocationVerdict(frontmatter.fields), listed, description };
}

function isUnderOverview({ root, disk, plugin }: Setup, path: string): boolean {
  const skills = join(root, COMPONENT_FOLDERS.skill);
  const overview = disk.entry(skills, SKILL_FILE);
  const isDeclared = writtenPaths(plugin?.manifest?.root, 'skills')
    .map(({ value }) => resolve(root, value))
    .some((declared) => declared !== skills && isWithin(declared, path));
  return overview !== undefined && overview.path !== path && !isDeclared && isWithin(skills, path);
}

function isDisplaced({ root, plugin }: Setup, { kind, file }: Component): boolean {
  const key = MANIFEST_KEYS[kind];
  const manifest = plugin?.manifest?.root;
  if (!PATH_FIELDS[key].replacesUsual || !nodeAt(manifest, key)) return false;
  return !writtenPaths(manifest, key).some(({ value }) =>
    isWithin(resolve(root, value), file.path),
  );
}
