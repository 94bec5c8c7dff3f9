import { isInScope } from '../../host/path-patterns.ts';
import type { ComponentKind } from '../discovery/setup.ts';
import { realPath } from '../disk.ts';
import { isWithin, portablePath } from '../paths.ts';

export type LoadableKind = 'memory' | 'rule' | 'import' | 'plugin' | ComponentKind;

/** The files whose reading loads something. */
interface Trigger {
  folder: string;
  /** Patterns that count from the folder. Without them, any file under it will do. */
  scope?: readonly string[];
}

export interface Verdict {
  /**
   * `by-path`: once a matching file is read or written.
   * `contested`: several files have its name, and the order on disk decides which one loads.
   */
  loads: 'at-start' | 'by-path' | 'contested' | 'never';
  /** Why, as a phrase. */
  reason: string;
  trigger?: Trigger;
}

/** Something on disk, and what Claude Code does with it. */
export interface Loadable extends Verdict {
  kind: LoadableKind;
  /** Absolute, with links left unresolved. */
  path: string;
  /** What Claude Code calls a component, with its plugin's prefix. */
  name?: string;
  /** For a skill, command or agent that loads: whether the model is told of it. */
  listed?: boolean;
  /** The text that describes it in that listing, before any cut. */
  description?: string;
  /** Whether the listing leaves that text out, as `skillOverrides` may ask. */
  isNameOnly?: boolean;
  /** The name of the plugin that brings it. */
  plugin?: string;
  /** For an import: the file that names it, and the offset at which it does. */
  importedAt?: { path: string; offset: number };
}

/** Equal for a link and its target, which Claude Code takes for one file. */
export function identityOf(path: string): string {
  return realPath(path) ?? path;
}

export function atStart(reason: string): Verdict {
  return { loads: 'at-start', reason };
}

export function never(reason: string): Verdict {
  return { loads: 'never', reason };
}

export function byPath(folder: string, scope: readonly string[]): Verdict {
  const reason = `it waits for a file that matches ${scope.join(', ')}`;
  return { loads: 'by-path', reason, trigger: { folder, scope } };
}

export function byFolder(folder: string, workingFolder: string): Verdict {
  const reason = `it waits for a file under ${portablePath(workingFolder, folder)}/`;
  return { loads: 'by-path', reason, trigger: { folder } };
}

export function isTriggeredBy({ trigger }: Verdict, file: string): boolean {
  if (!trigger || !isWithin(trigger.folder, file)) return false;
  return !trigger.scope || isInScope(trigger.scope, portablePath(trigger.folder, file));
}
