// esbuild cuts a part for each combination of users, and so makes dozens of tiny ones. Opening a
// file costs a hook more than its contents do, so the hook and each feature that it imports carry
// copies of the small parts that they need. The hook's loader runs only one copy of each.
import { basename } from 'node:path';
import type { Metafile } from 'esbuild';

const MAX_PACKED_BYTES = 20_000;

/** `texts` holds every part, under the paths of the metafile. */
export function packed(
  texts: Map<string, string>,
  { outputs }: Metafile,
  hook: string,
): Map<string, string> {
  const alwaysLoaded = loadedWith(hook, outputs);
  const features = (outputs[hook]?.imports ?? []).filter(({ kind }) => kind === 'dynamic-import');
  const textOf = (path: string): string => texts.get(path) ?? '';

  const result = new Map(texts);
  for (const entry of new Set([hook, ...features.map(({ path }) => path)])) {
    const bodies = [...loadedWith(entry, outputs)]
      .filter((path) => path !== entry && (entry === hook || !alwaysLoaded.has(path)))
      .filter((path) => textOf(path).length <= MAX_PACKED_BYTES)
      .map((path) => `"${basename(path)}":(function(module,require){${textOf(path)}})`);
    if (bodies.length > 1)
      result.set(
        entry,
        `'use strict';\nrequire.provide?.({${bodies.join(',\n')}});\n${textOf(entry)}`,
      );
  }
  return result;
}

function loadedWith(start: string, outputs: Metafile['outputs']): Set<string> {
  const reached = new Set([start]);
  for (const part of reached) {
    for (const { path, kind, external } of outputs[part]?.imports ?? [])
      if (!external && kind === 'import-statement') reached.add(path);
  }
  return reached;
}
