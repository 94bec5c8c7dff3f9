import type { Reporter } from './reporter.ts';

/** Loaded on demand, since start-up is most of a small audit's time. */
export const REPORTERS = {
  text: async () => (await import('./text.ts')).text,
  json: async () => (await import('./json.ts')).json,
  sarif: async () => (await import('./sarif.ts')).sarif,
  github: async () => (await import('./github.ts')).github,
  markdown: async () => (await import('./markdown.ts')).markdown,
} satisfies Record<string, () => Promise<Reporter>>;

export const FORMATS = Object.keys(REPORTERS) as (keyof typeof REPORTERS)[];
