// What a set-up costs, as `claire context --format json` prints it.

/**
 * `always`: sent with the first request. `by-path`: once Claude reads a matching file.
 * `on-invocation`: the body of a skill, command or agent. `reference`: a file beside a skill.
 */
export const LAYERS = ['always', 'by-path', 'on-invocation', 'reference'] as const;
export type Layer = (typeof LAYERS)[number];

export interface Size {
  lines: number;
  /** An estimate. */
  tokens: number;
}

/** A file, and why it loads or does not. */
export interface ContextFile {
  kind:
    | 'memory'
    | 'rule'
    | 'import'
    | 'skill'
    | 'command'
    | 'agent'
    | 'output-style'
    | 'plugin'
    | 'reference';
  /** `parent`: a folder above the working folder. `local`: CLAUDE.local.md. */
  source: 'managed' | 'user' | 'parent' | 'project' | 'local' | 'plugin';
  /** With `/`; relative to the working folder, or starting with `~/`, or absolute. */
  path: string;
  /** What Claude Code calls a component, with its plugin's prefix. */
  name?: string;
  /** As a phrase. */
  reason: string;
}

export interface ContextItem extends ContextFile, Size {
  layer: Layer;
  /** Set on a component's entry in a listing, which is always on. Its body is a second item. */
  listing?: Listing['of'];
  /** For an import: the `path` of the file that names it, which comes earlier in the list. */
  importedBy?: string;
  /** For an item of the `by-path` layer: reading the file given with `--for` loads it. */
  triggered?: boolean;
}

export interface Listing {
  of: 'skills' | 'agents';
  entries: number;
  characters: number;
  tokens: number;
  /** In characters. Past it, some skills are listed by name only. Agents have none. */
  budget?: number;
}

export interface Saving {
  /** The `path` of an item, or the name of a plugin. */
  subject: string;
  /** Always-on tokens that following the advice would save. */
  tokens: number;
  /** What to do, as a sentence. */
  advice: string;
}

export interface ContextReport {
  /** The name of the working folder. */
  folder: string;
  /** By layer, and in each layer in the order of loading. */
  items: ContextItem[];
  totals: Record<Layer, Size>;
  listings: Listing[];
  /** On disk in vain. */
  neverLoaded: ContextFile[];
  /** What may load, but was not read: links and imports that lead out of the repository. */
  unmeasured?: Pick<ContextFile, 'path' | 'reason'>[];
  /** Biggest first. */
  savings: Saving[];
  /** With `--for`: what reading that file adds to the always-on layer. */
  for?: { path: string } & Size;
  /** With `--budget`: `tokens` is the always-on layer, with what `--for` adds. */
  budget?: { limit: number; tokens: number; exceeded: boolean };
}
