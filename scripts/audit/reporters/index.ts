import { json } from './json.ts';
import type { Reporter } from './reporter.ts';
import { text } from './text.ts';

/** The rarer ones are loaded on demand, since start-up is most of a small audit's time. */
export const REPORTERS = {
  text: () => text,
  json: () => json,
  sarif: async () => (await import('./sarif.ts')).sarif,
  github: async () => (await import('./github.ts')).github,
  markdown: async () => (await import('./markdown.ts')).markdown,
} satisfies Record<string, () => Reporter | Promise<Reporter>>;

export const FORMATS = Object.keys(REPORTERS) as (keyof typeof REPORTERS)[];
