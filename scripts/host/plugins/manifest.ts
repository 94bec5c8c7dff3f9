// What Claude Code accepts in plugin.json, and in the marketplace entry that may stand in for it.

export interface PathField {
  /** Where Claude Code looks unasked. */
  usual: string;
  /** In a manifest, the key takes the place of `usual`. In a marketplace entry it never does. */
  replacesUsual: boolean;
  /** Without one of these endings a path makes the whole declaration invalid. */
  endings?: string[];
}

export const PATH_FIELDS = {
  skills: { usual: 'skills', replacesUsual: false },
  commands: { usual: 'commands', replacesUsual: true },
  agents: { usual: 'agents', replacesUsual: true, endings: ['.md'] },
  outputStyles: { usual: 'output-styles', replacesUsual: true },
  workflows: { usual: 'workflows', replacesUsual: true },
  themes: { usual: 'themes', replacesUsual: true },
  hooks: { usual: 'hooks/hooks.json', replacesUsual: false, endings: ['.json'] },
  mcpServers: { usual: '.mcp.json', replacesUsual: false, endings: ['.json', '.mcpb', '.dxt'] },
  lspServers: { usual: '.lsp.json', replacesUsual: false, endings: ['.json'] },
  monitors: { usual: 'monitors/monitors.json', replacesUsual: true, endings: ['.json'] },
} satisfies Record<string, PathField>;

export type PathKey = keyof typeof PATH_FIELDS;

/** These may also stand under `experimental`. */
export const EXPERIMENTAL_KEYS: readonly PathKey[] = ['themes', 'monitors'];

/** Whether Claude Code takes the text as a path at all. The file need not exist. */
export function pathFormFault(key: PathKey, path: string): 'start' | 'ending' | undefined {
  const { endings }: PathField = PATH_FIELDS[key];
  if (endings && !endings.some((ending) => path.endsWith(ending))) return 'ending';
  const isRoot = key === 'skills' && path === '.';
  return isRoot || path.startsWith('./') || isBundleUrl(path) ? undefined : 'start';
}

/** An MCP bundle is the one thing that a manifest may name by URL. */
export function isBundleUrl(path: string): boolean {
  return /^https?:\/\/.*\.(mcpb|dxt)$/.test(path);
}

export function isManifestName(name: string): boolean {
  return /^[^ @:/\\\p{Cc}]+$/u.test(name);
}
