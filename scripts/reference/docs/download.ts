// The only module that loads undici. Node's own `fetch` ignores the proxy variables.
import { setTimeout as sleep } from 'node:timers/promises';
import { EnvHttpProxyAgent, fetch, type Dispatcher, type Response } from 'undici';
import type { Copy } from './cache.ts';
import { pageText, Refusal } from './reply.ts';

export interface Patience {
  /** For one attempt, with its redirects and its body. */
  timeoutMs: number;
  /** The pause before each further attempt. */
  pausesMs: readonly number[];
}

interface Download {
  url: string;
  /** The copy that the site may confirm instead of sending it again. */
  held: Copy | undefined;
  env: NodeJS.ProcessEnv;
  patience?: Patience;
}

type Downloaded = Pick<Copy, 'text' | 'etag' | 'lastModified'> & { unchanged: boolean };

const USUAL_PATIENCE: Patience = { timeoutMs: 20_000, pausesMs: [500, 2000] };
const MAX_REDIRECTS = 5;
const REDIRECT_STATUSES = [301, 302, 303, 307, 308];

export async function download(request: Download): Promise<Downloaded> {
  const { timeoutMs, pausesMs } = request.patience ?? USUAL_PATIENCE;
  for (const pause of pausesMs) {
    try {
      return await attempt(request, timeoutMs);
    } catch (error) {
      if (error instanceof Refusal) throw error;
      await sleep(pause);
    }
  }
  return attempt(request, timeoutMs);
}

async function attempt({ url, held, env }: Download, timeoutMs: number): Promise<Downloaded> {
  const dispatcher = dispatcherFor(env);
  const signal = AbortSignal.timeout(timeoutMs);
  try {
    const response = await follow(new URL(url), { dispatcher, signal, headers: headersFor(held) });
    if (response.status === 304 && held) return { ...held, unchanged: true };
    return {
      text: await pageText(response),
      etag: response.headers.get('etag') ?? undefined,
      lastModified: response.headers.get('last-modified') ?? undefined,
      unchanged: false,
    };
  } catch (error) {
    throw signal.aborted
      ? new Error(`no full reply within ${timeoutMs / 1000} s`)
      : rootCause(error);
  } finally {
    await dispatcher.destroy();
  }
}

function dispatcherFor(env: NodeJS.ProcessEnv): Dispatcher {
  try {
    return new EnvHttpProxyAgent({
      httpProxy: env.http_proxy ?? env.HTTP_PROXY ?? '',
      httpsProxy: env.https_proxy ?? env.HTTPS_PROXY ?? '',
      noProxy: env.no_proxy ?? env.NO_PROXY ?? '',
    });
  } catch {
    throw new Refusal('HTTP_PROXY or HTTPS_PROXY is not a URL such as http://host:port');
  }
}

function headersFor(held: Copy | undefined): Record<string, string> {
  return {
    accept: 'text/markdown, text/plain',
    'user-agent': 'claire',
    // `fetch` unpacks a cut-off compressed reply without complaint.
    'accept-encoding': 'identity',
    ...(held?.etag && { 'if-none-match': held.etag }),
    ...(held?.lastModified && { 'if-modified-since': held.lastModified }),
  };
}

async function follow(start: URL, options: Parameters<typeof fetch>[1]): Promise<Response> {
  let url = start;
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const response = await fetch(url, { ...options, redirect: 'manual' });
    const location = response.headers.get('location');
    if (!REDIRECT_STATUSES.includes(response.status) || location === null) return response;
    await response.body?.cancel();
    url = new URL(location, url);
    if (url.origin !== start.origin) throw new Refusal(`redirected off the site, to ${url.origin}`);
  }
  throw new Refusal(`more than ${MAX_REDIRECTS} redirects`);
}

/** `fetch` says only "fetch failed", and nests the reason. */
function rootCause(error: unknown): unknown {
  if (error instanceof AggregateError) return rootCause(error.errors[0]);
  return error instanceof Error && error.cause instanceof Error ? rootCause(error.cause) : error;
}
