import { rootCause } from '../../workspace/http.ts';
import { LocalAddress } from './addresses.ts';
import { Client, type ClientOptions } from './client.ts';
import { webUrl, type Verdict, type Verdicts } from './web-links.ts';

const MAX_REDIRECTS = 10;
const GONE = [404, 410];

export async function visit(
  urls: readonly string[],
  options: ClientOptions,
  onVisited?: (done: number, total: number) => void,
): Promise<Verdicts> {
  const client = new Client(options);
  const distinct = [...new Set(urls)];
  let done = 0;
  try {
    const verdicts = await Promise.all(
      distinct.map(async (url) => {
        const verdict = await follow(client, new URL(url)).catch(verdictOnFailure);
        onVisited?.(++done, distinct.length);
        return [url, verdict] as const;
      }),
    );
    // Without a network, no name is found.
    const isOnline = verdicts.some(
      ([url, { state }]) => state === 'alive' && !client.isAllowed(new URL(url)),
    );
    return new Map(
      verdicts.map(([url, verdict]) =>
        verdict.state === 'unknown-host' && !isOnline
          ? [url, unverified(verdict.cause)]
          : [url, verdict],
      ),
    );
  } finally {
    await client.close();
  }
}

async function follow(client: Client, url: URL, redirects = 0): Promise<Verdict> {
  const { status, location } = await client.ask(url);
  if (location === undefined) {
    if (status < 300) return { state: 'alive' };
    const cause = `the server answers ${status}`;
    return GONE.includes(status) ? { state: 'broken', cause } : unverified(cause);
  }
  // A site that wants a cookie first redirects in a circle, and works in a browser.
  if (redirects === MAX_REDIRECTS) return unverified('it keeps redirecting');
  const next = webUrl(location, url.href);
  return next ? follow(client, next, redirects + 1) : unverified('it redirects to no web page');
}

function verdictOnFailure(failure: unknown): Verdict {
  const error = rootCause(failure);
  if (!(error instanceof Error)) throw failure;
  if (error instanceof LocalAddress) return { state: 'local' };
  if (error.name === 'TimeoutError') return unverified('the server did not answer in time');
  const isUnknownHost = 'code' in error && error.code === 'ENOTFOUND';
  return isUnknownHost
    ? { state: 'unknown-host', cause: 'its host name is not found' }
    : unverified(error.message);
}

function unverified(cause: string): Verdict {
  return { state: 'unverified', cause };
}
