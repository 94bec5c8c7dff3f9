// Stands in for `require` among the parts of the bundle. A hook's process is short, and spends more
// on finding and compiling its code than on running it. This finds a part by its name alone, and
// reuses what an earlier process compiled.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { readCompiledCode, writeCompiledCode } from './code-cache.ts';

/** A smaller part compiles in about the time that it takes to look for its code. */
const MIN_CACHED_BYTES = 10_000;

type Require = (specifier: string) => unknown;
type PartBody = (module: { exports: unknown }, require: Require) => void;

export class PartLoader {
  readonly #folder: string;
  readonly #requireBuiltIn: Require;
  readonly #modules = new Map<string, { exports: unknown }>();
  readonly #uncached: { name: string; script: Script }[] = [];
  /** The small parts that came inside another. See dev/packing.ts. */
  readonly #provided: Record<string, PartBody> = {};
  readonly #require = Object.assign(
    (specifier: string) =>
      specifier.startsWith('./') ? this.load(specifier.slice(2)) : this.#requireBuiltIn(specifier),
    { provide: (bodies: Record<string, PartBody>) => Object.assign(this.#provided, bodies) },
  );

  constructor(folder: string, requireBuiltIn: Require) {
    this.#folder = folder;
    this.#requireBuiltIn = requireBuiltIn;
  }

  /** What the part exports. It runs once. */
  load(name: string): unknown {
    const loaded = this.#modules.get(name);
    if (loaded) return loaded.exports;

    const module = { exports: {} };
    const body = this.#provided[name] ?? (this.#compile(name).runInThisContext() as PartBody);
    body(module, this.#require);
    this.#modules.set(name, module);
    return module.exports;
  }

  /** Best called last: V8 compiles a function when it first runs. */
  keepCompiledCode(): void {
    for (const { name, script } of this.#uncached)
      writeCompiledCode(name, () => script.createCachedData());
  }

  #compile(name: string): Script {
    const filename = join(this.#folder, name);
    // The parts are ASCII, and this is the quickest way to read it.
    const source = readFileSync(filename, 'latin1');
    const isWorthCaching = source.length >= MIN_CACHED_BYTES;
    const cachedData = isWorthCaching ? readCompiledCode(name) : undefined;
    const script = new Script(`(function (module, require) {${source}\n})`, {
      filename,
      cachedData,
    });
    if (isWorthCaching && (!cachedData || script.cachedDataRejected))
      this.#uncached.push({ name, script });
    return script;
  }
}
