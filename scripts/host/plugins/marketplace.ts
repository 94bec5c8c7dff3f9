// What Claude Code accepts in marketplace.json, beyond its shape.

/** Claude Code's own names for plugins that come from no marketplace. */
const INTERNAL_NAMES = ['inline', 'builtin', 'skills-dir'];

const OFFICIAL_NAMES = [
  'agent-skills',
  'anthropic-agent-skills',
  'claude-code-marketplace',
  'claude-code-plugins',
  'claude-community',
  'claude-for-financial-services',
  'claude-for-legal',
  'financial-services-plugins',
  'first-party-plugins',
  'healthcare',
  'knowledge-work-plugins',
  'life-sciences',
];

const SOUNDS_OFFICIAL =
  /official[-_.]*(anthropic|claude)|(anthropic|claude)[-_.]*official|^(anthropic|claude)[-_.]*(marketplace|plugins)/;

/** With `"strict": false`, an entry that has one of these keys rules out a plugin.json. */
export const EXCLUSIVE_KEYS: readonly string[] = [
  'skills',
  'commands',
  'agents',
  'hooks',
  'outputStyles',
];

export function isReservedMarketplaceName(name: string): boolean {
  const lower = name.toLowerCase();
  return [...INTERNAL_NAMES, ...OFFICIAL_NAMES].includes(lower) || SOUNDS_OFFICIAL.test(lower);
}

/** Whether the name can be one half of `plugin@marketplace`. */
export function isIdPart(name: string): boolean {
  return /^[\w.-]+$/.test(name);
}

/** The folder that a string source names, from the marketplace's root; undefined if refused. */
export function localSource(source: string, pluginRoot: string | undefined): string | undefined {
  if (source.includes('\\') || source.split('/').includes('..')) return undefined;
  if (source === '.' || source.startsWith('./')) return source;
  const isBareName = /^[^/:]+$/.test(source);
  return isBareName && pluginRoot !== undefined ? `${pluginRoot}/${source}` : undefined;
}
