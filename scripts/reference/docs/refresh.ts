import { cacheFolder, isFresh, readCopy, writeCopy, type Copy } from './cache.ts';
import type { Patience } from './download.ts';
import { pageUrl, type Page } from './pages.ts';

export const STATUSES = ['fetched', 'cached', 'failed'] as const;

export interface Refreshed {
  page: Page;
  url: string;
  status: (typeof STATUSES)[number];
  /** What happened, in words. */
  detail: string;
}

interface Refresh {
  env: NodeJS.ProcessEnv;
  /** Whether to download the page whatever the cache holds. */
  force: boolean;
  patience?: Patience;
}

type Outcome = Pick<Refreshed, 'status' | 'detail'>;

/** Brings one page up to date. A failure is a result, and leaves the cache as it was. */
export async function refreshPage(page: Page, options: Refresh): Promise<Refreshed> {
  const url = pageUrl(page, options.env);
  const copy = readCopy(cacheFolder(options.env), page);
  const held = !options.force && copy?.url === url ? copy : undefined;
  if (held && isFresh(held, url)) return { page, url, status: 'cached', detail: 'still fresh' };
  try {
    return { page, url, ...(await renew(page, url, held, options)) };
  } catch (error) {
    const kept = copy ? '; the earlier copy is kept' : '';
    return { page, url, status: 'failed', detail: `${(error as Error).message}${kept}` };
  }
}

async function renew(
  page: Page,
  url: string,
  held: Copy | undefined,
  { env, patience }: Refresh,
): Promise<Outcome> {
  const { download } = await import('./download.ts');
  const { unchanged, ...reply } = await download({ url, held, env, patience });
  writeCopy(cacheFolder(env), page, { ...reply, url, checkedAt: new Date().toISOString() });
  if (unchanged) return { status: 'cached', detail: 'unchanged on the site' };
  return { status: 'fetched', detail: `${Math.ceil(Buffer.byteLength(reply.text) / 1024)} KB` };
}
