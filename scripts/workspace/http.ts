// Node's own `fetch` ignores the proxy variables, so requests go through undici, which is slow to load.
import type { LookupFunction } from 'node:net';
import { EnvHttpProxyAgent, type Dispatcher, type Response } from 'undici';

export const BAD_PROXY = 'HTTP_PROXY or HTTPS_PROXY is not a URL such as http://host:port';

const REDIRECT_STATUSES = [301, 302, 303, 307, 308];

/** Undefined for a faulty proxy variable. `lookup` finds the hosts that are reached directly. */
export function dispatcherFor(
  env: NodeJS.ProcessEnv,
  lookup?: LookupFunction,
): Dispatcher | undefined {
  try {
    return new EnvHttpProxyAgent({
      httpProxy: env.http_proxy ?? env.HTTP_PROXY ?? '',
      httpsProxy: env.https_proxy ?? env.HTTPS_PROXY ?? '',
      noProxy: env.no_proxy ?? env.NO_PROXY ?? '',
      ...(lookup && { connect: { lookup } }),
    });
  } catch {
    return undefined;
  }
}

/** Where a reply redirects to, as it is written. */
export function redirectOf({ status, headers }: Response): string | undefined {
  return REDIRECT_STATUSES.includes(status) ? (headers.get('location') ?? undefined) : undefined;
}

/** `fetch` says only "fetch failed", and nests the reason. */
export function rootCause(error: unknown): unknown {
  if (error instanceof AggregateError) return rootCause(error.errors[0]);
  return error instanceof Error && error.cause instanceof Error ? rootCause(error.cause) : error;
}
