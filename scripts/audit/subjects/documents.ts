// Selectors for the files that discovery has already parsed.
import type {
  Component,
  ComponentKind,
  JsonFile,
  SettingsFile,
  Setup,
} from '../../workspace/discovery/setup.ts';
import { memoize } from '../../workspace/memoize.ts';
import type { Selector } from '../rule.ts';

export const wholeSetup: Selector<Setup> = (setup) => [setup];

export const skills = componentsOf('skill');
export const commands = componentsOf('command');
export const agents = componentsOf('agent');
export const outputStyles = componentsOf('output-style');

/** Skills and commands share their fields and the handling of their bodies. */
export const prompts = componentsOf('skill', 'command');

export const settingsFiles: Selector<SettingsFile> = (setup) => setup.settings;

export const jsonFiles: Selector<JsonFile> = (setup) =>
  [
    setup.settings,
    setup.hookFiles,
    setup.mcpFiles,
    setup.plugin?.manifest ?? [],
    setup.marketplace ?? [],
  ].flat();

function componentsOf(...kinds: ComponentKind[]): Selector<Component> {
  return memoize((setup: Setup) => setup.components.filter(({ kind }) => kinds.includes(kind)));
}
