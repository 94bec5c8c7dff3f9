// The prediction for one working folder, with the means to read and to name its files.
import { basename } from 'node:path';
import { autoMemoryHead } from '../host/auto-memory.ts';
import { readFrontmatter } from '../host/frontmatter.ts';
import { sentText } from '../host/sent-text.ts';
import { estimateTokens } from '../syntax/token-estimate.ts';
import type { MapNode } from '../syntax/tree.ts';
import { Disk } from '../workspace/disk.ts';
import type { Loadable } from '../workspace/loading/loadable.ts';
import { predictFrom } from '../workspace/loading/predict.ts';
import { machineSources, type Machine, type Sources } from '../workspace/loading/sources.ts';
import { isWithin, portablePath } from '../workspace/paths.ts';
import type { ContextFile, Size } from './report.ts';

export interface Place extends Machine {
  /** The real path of the working folder. */
  folder: string;
  /** A file that Claude reads. Absolute, and need not exist. */
  reading?: string;
}

export class Survey {
  readonly place: Place;
  readonly sources: Sources;
  readonly predicted: Loadable[];
  readonly #byPath: Map<string, Loadable>;
  /** It needs no boundary: only files that the prediction has already read are asked for. */
  readonly #disk = new Disk();

  constructor(place: Place) {
    this.place = place;
    this.sources = machineSources(place.folder, place, place.reading);
    this.predicted = predictFrom(this.sources);
    this.#byPath = new Map(this.predicted.map((item) => [item.path, item]));
  }

  describe(item: Loadable): ContextFile {
    const { kind, name, importedAt } = item;
    const isImported = importedAt && item.loads !== 'never';
    const reason = isImported ? `${this.shown(importedAt.path)} imports it` : item.reason;
    return { kind, source: this.#sourceOf(item), path: this.shown(item.path), name, reason };
  }

  /** Of a file that loads: its frontmatter, and the text that the model gets. */
  contentOf({ kind, name, path }: Loadable): { fields?: MapNode; body: string } {
    const file = this.#disk.text(path);
    if (!file) return { body: '' };
    if (path === this.sources.autoMemory?.path) return { body: autoMemoryHead(file.text).trim() };
    if (kind === 'import' && !path.endsWith('.md')) return { body: file.text.trim() };
    const { fields, bodyStart } = readFrontmatter(file);
    const isComponent = name !== undefined;
    const body = isComponent ? file.text.slice(bodyStart).trim() : sentText(file.text, bodyStart);
    return { fields, body };
  }

  shown(path: string): string {
    const { folder, home } = this.place;
    const top = this.sources.projects[0]?.root ?? folder;
    if (isWithin(top, path)) return portablePath(folder, path);
    return isWithin(home, path) ? `~/${portablePath(home, path)}` : path.replaceAll('\\', '/');
  }

  /** The memory or rule file from which imports lead to this one, or else the item itself. */
  originOf(item: Loadable): Loadable {
    const importer = item.importedAt && this.#byPath.get(item.importedAt.path);
    return importer ? this.originOf(importer) : item;
  }

  #sourceOf(item: Loadable): ContextFile['source'] {
    const { path, plugin } = this.originOf(item);
    if (plugin !== undefined) return 'plugin';
    if (isWithin(this.place.managedFolder, path)) return 'managed';
    const isBelow = isWithin(this.place.folder, path);
    const worksInUserFolder = isWithin(this.place.userFolder, this.place.folder);
    if (isWithin(this.place.userFolder, path) && !(isBelow && worksInUserFolder)) return 'user';
    if (!isBelow) return 'parent';
    return basename(path) === 'CLAUDE.local.md' ? 'local' : 'project';
  }
}

export function sizeOf(text: string): Size {
  return { lines: text === '' ? 0 : text.split('\n').length, tokens: estimateTokens(text) };
}

export function totalOf(sizes: readonly Size[]): Size {
  return {
    lines: sizes.reduce((sum, { lines }) => sum + lines, 0),
    tokens: sizes.reduce((sum, { tokens }) => sum + tokens, 0),
  };
}
