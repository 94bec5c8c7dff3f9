import { quote } from '../../syntax/phrases.ts';
import { nearestName } from '../../syntax/spelling.ts';
import { UserError } from '../../workspace/user-error.ts';

export const PAGES = [
  'skills',
  'plugins',
  'hooks-guide',
  'sub-agents',
  'hooks',
  'memory',
  'settings',
  'permissions',
  'plugins-reference',
  'mcp',
] as const;

export type Page = (typeof PAGES)[number];

/** Pages that were merged into another. */
const ALIASES: ReadonlyMap<string, Page> = new Map([['slash-commands', 'skills']]);

const DEFAULT_BASE_URL = 'https://code.claude.com/docs/en/';

export function pageNamed(name: string): Page {
  const wanted = name.toLowerCase();
  const page = PAGES.find((known) => known === wanted) ?? ALIASES.get(wanted);
  if (!page) throw unknownName('page', name, [...PAGES, ...ALIASES.keys()]);
  return page;
}

export function unknownName(noun: string, name: string, known: readonly string[]): UserError {
  const nearest = nearestName(name, known);
  const hint = nearest ? ` Did you mean ${quote(nearest)}?` : '';
  return new UserError(
    `There is no ${noun} ${quote(name)}.${hint} Choose from: ${known.join(', ')}.`,
  );
}

export function pageUrl(page: Page, env: NodeJS.ProcessEnv): string {
  const setting = env.CLAIRE_DOCS_URL || DEFAULT_BASE_URL;
  const url = URL.canParse(setting) ? new URL(setting) : undefined;
  // The address is stored and printed, so it must not hold a password.
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    throw new UserError('CLAIRE_DOCS_URL must be an http or https URL with no user or password.');
  }
  return `${url.origin}${url.pathname.replace(/\/$/, '')}/${page}.md`;
}
