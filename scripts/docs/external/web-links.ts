import type { Span } from '../../syntax/span.ts';
import { linksOf } from '../links/links.ts';
import type { Page } from '../page.ts';

export interface WebLink {
  /** Without its fragment, which the server never sees. */
  url: string;
  span: Span;
}

/** `local`: not asked, because it is on this machine or its network. */
export type Verdict =
  | { state: 'alive' }
  | { state: 'local' }
  | { state: 'broken' | 'unknown-host' | 'unverified'; cause: string };

/** By URL. */
export type Verdicts = ReadonlyMap<string, Verdict>;

const EXAMPLE_HOST =
  /(^|\.)(example(\.\w+)?|test|invalid)$|(^|\.)(your|my)-?(domain|site|company|server|app|host)\.|^(192\.0\.2|198\.51\.100|203\.0\.113)\.\d+$/;
const PLACEHOLDER =
  /[{}<>$*…]|\.\.\.|\/:[a-z]|\byour[-_]|\/(your\w*|user(name)?\/repo|owner\/repo|org\/repo|x{3,})\b/i;

/** The links of a page that name a real page on the web. */
export function webLinksOf(page: Page): WebLink[] {
  return linksOf(page).flatMap(({ target, span }) => {
    const written = target.replace(/\\(?=[\W_])/g, '').replaceAll('&amp;', '&');
    const url = PLACEHOLDER.test(written) ? undefined : webUrl(written);
    return url && !EXAMPLE_HOST.test(url.hostname) ? { url: url.href, span } : [];
  });
}

/** Undefined for another scheme, and for a URL with a password, which is not claire's to use. */
export function webUrl(text: string, base?: string): URL | undefined {
  if (!URL.canParse(text, base)) return undefined;
  const url = new URL(text, base);
  url.hash = '';
  return /^https?:$/.test(url.protocol) && !url.username && !url.password ? url : undefined;
}
