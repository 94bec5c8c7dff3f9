import { extname } from 'node:path';

/** Languages whose files can test each other's. */
const EXTENSIONS = {
  node: 'js jsx mjs cjs ts tsx mts cts vue svelte astro',
  python: 'py',
  rust: 'rs',
  go: 'go',
  ruby: 'rb',
  jvm: 'java kt scala groovy',
  other: 'c h cc cpp cxx hpp cs fs swift m mm php ex exs erl dart lua zig clj hs ml',
};

export type Ecosystem = keyof typeof EXTENSIONS;

const BY_EXTENSION = new Map(
  Object.entries(EXTENSIONS).flatMap(([ecosystem, extensions]) =>
    extensions.split(' ').map((extension) => [`.${extension}`, ecosystem as Ecosystem]),
  ),
);

/** Undefined for anything but a program's code. */
export function ecosystemOf(path: string): Ecosystem | undefined {
  return BY_EXTENSION.get(extname(path));
}
