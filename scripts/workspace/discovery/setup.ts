// What discovery hands to the features: the files that Claude Code loads together, parsed once.
import type { Frontmatter } from '../../host/frontmatter.ts';
import type { ParsedJson } from '../../syntax/json.ts';
import type { MapNode } from '../../syntax/tree.ts';
import type { ConfigFile } from '../config/config-file.ts';
import type { Disk, SourceFile, Unreadable } from '../disk.ts';

export interface MarkdownFile {
  file: SourceFile;
  frontmatter: Frontmatter;
}

export type ComponentKind = 'skill' | 'command' | 'agent' | 'output-style';

export interface Component extends MarkdownFile {
  kind: ComponentKind;
  /** The name that Claude Code gives it, without the plugin's prefix. */
  name: string;
}

export interface JsonFile extends ParsedJson {
  file: SourceFile;
}

export interface SettingsFile extends JsonFile {
  scope: 'user' | 'project' | 'local' | 'managed';
}

/** A plugin's entry in a marketplace, which may declare components as a manifest does. */
export interface Listing {
  marketplace: JsonFile;
  entry: MapNode;
}

interface Plugin {
  name: string;
  manifest: JsonFile | undefined;
  listings: Listing[];
}

export interface Setup {
  /** `loose`: components that lie in no project or plugin, so their final scope is unknown. */
  kind: 'project' | 'user' | 'plugin' | 'marketplace' | 'loose';
  /** The project, plugin or marketplace folder; for the user, Claude Code's config folder. */
  root: string;
  /** The folder that holds `skills/` and `agents/`: `.claude` in a project, else the root. */
  componentFolder: string;
  disk: Disk;
  components: Component[];
  /** CLAUDE.md, CLAUDE.local.md and AGENTS.md, those of subfolders included. */
  memory: MarkdownFile[];
  rules: MarkdownFile[];
  /** The folders of a project in which memory files were looked for. */
  subfolders: string[];
  /** Weakest first. */
  settings: SettingsFile[];
  /** A plugin's `hooks/hooks.json`, and the files that its manifest names. */
  hookFiles: JsonFile[];
  mcpFiles: JsonFile[];
  plugin: Plugin | undefined;
  marketplace: JsonFile | undefined;
  /** claire's own `claire.yaml`. */
  config: ConfigFile | undefined;
  unreadable: Unreadable[];
}

export function emptySetup(kind: Setup['kind'], root: string, disk: Disk): Setup {
  return {
    kind,
    root,
    componentFolder: root,
    disk,
    components: [],
    memory: [],
    rules: [],
    subfolders: [],
    settings: [],
    hookFiles: [],
    mcpFiles: [],
    plugin: undefined,
    marketplace: undefined,
    config: undefined,
    unreadable: [],
  };
}

export function filesOf(setup: Setup): SourceFile[] {
  const markdown = [setup.components, setup.memory, setup.rules];
  const data = [setup.settings, setup.hookFiles, setup.mcpFiles, setup.config];
  return [...markdown, ...data, setup.plugin?.manifest, setup.marketplace]
    .flat()
    .flatMap((document) => document?.file ?? []);
}
