import { setTimeout as sleep } from 'node:timers/promises';
import { fetch, type Response } from 'undici';
import { BAD_PROXY, dispatcherFor, redirectOf, rootCause } from '../../workspace/http.ts';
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
  if (!dispatcher) throw new Refusal(BAD_PROXY);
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
    const location = redirectOf(response);
    if (location === undefined) return response;
    await response.body?.cancel();
    url = new URL(location, url);
    if (url.origin !== start.origin) throw new Refusal(`redirected off the site, to ${url.origin}`);
  }
  throw new Refusal(`more than ${MAX_REDIRECTS} redirects`);
}
