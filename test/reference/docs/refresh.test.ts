import type { ServerResponse } from 'node:http';
import { expect, test } from 'vitest';
import { readCopy, writeCopy } from '../../../scripts/reference/docs/cache.ts';
import { refreshPage } from '../../../scripts/reference/docs/refresh.ts';
import { startProxy, startServer, startSite } from '../../support/site.ts';

const PAGE = '# Hooks\n\nText.\n';
const OLD = { checkedAt: '2020-01-01T00:00:00.000Z', text: '# Old\n' };
const MODIFIED = 'Wed, 01 Jan 2020 00:00:00 GMT';

function refresh(env: NodeJS.ProcessEnv, { force = false, timeoutMs = 60_000 } = {}) {
  return refreshPage('hooks', { env, force, patience: { timeoutMs, pausesMs: [0, 0] } });
}

const goodSite = () => startSite((_, reply) => reply.setHeader('etag', '"1"').end(PAGE));

test('a page is fetched once, and again in full when forced', async () => {
  const { env, folder, requests } = await goodSite();
  expect((await refresh(env)).status).toBe('fetched');
  expect((await refresh(env)).status).toBe('cached');
  expect(requests.map(({ url }) => url)).toEqual(['/docs/en/hooks.md']);
  expect(readCopy(folder, 'hooks')).toMatchObject({ text: PAGE, etag: '"1"' });
  expect((await refresh(env, { force: true })).status).toBe('fetched');
  expect(requests[1]?.headers).not.toHaveProperty('if-none-match');
});

test('a stale copy that the site confirms is fresh again', async () => {
  const { env, folder, requests } = await startSite((_, reply) => reply.writeHead(304).end());
  const url = `${env.CLAIRE_DOCS_URL}/hooks.md`;
  writeCopy(folder, 'hooks', { ...OLD, url, etag: '"1"', lastModified: MODIFIED });
  expect(await refresh(env)).toMatchObject({ status: 'cached', detail: 'unchanged on the site' });
  expect(requests[0]?.headers).toMatchObject({
    'if-none-match': '"1"',
    'if-modified-since': MODIFIED,
  });
  expect((await refresh(env)).detail).toBe('still fresh');
  expect(readCopy(folder, 'hooks')?.text).toBe(OLD.text);
});

test('a copy from another site is neither fresh nor offered for confirmation', async () => {
  const [first, second] = await Promise.all([goodSite(), goodSite()]);
  await refresh(first.env);
  expect((await refresh({ ...second.env, HOME: first.env.HOME })).status).toBe('fetched');
  expect(second.requests[0]?.headers).not.toHaveProperty('if-none-match');
});

const raw = (text: string) => (reply: ServerResponse) =>
  reply.socket?.end(`HTTP/1.1 200 OK\r\n${text}`);

// prettier-ignore
const BAD_REPLIES: [name: string, cause: string, attempts: number, (reply: ServerResponse) => unknown][] = [
  ['a blank reply', 'empty', 1, (reply) => reply.end(' \n')],
  ['HTML by its type', 'HTML', 1, (reply) => reply.setHeader('content-type', 'text/html').end(PAGE)],
  ['HTML by its text', 'HTML', 1, (reply) => reply.end(`<!DOCTYPE html>\n${PAGE}`)],
  ['JSON', 'not a Markdown page', 1, (reply) => reply.end('{"error":"sign in"}')],
  ['an oversized reply', 'over 5 MB', 1, (reply) => reply.end(PAGE.repeat(400_000))],
  ['a missing page', 'HTTP 404', 1, (reply) => reply.writeHead(404).end(PAGE)],
  ['a part of the page', 'HTTP 206', 1, (reply) => reply.writeHead(206).end(PAGE)],
  ['a server fault', 'HTTP 503', 3, (reply) => reply.writeHead(503).end()],
  ['a short body', 'cut off', 3, raw(`content-length: 999\r\n\r\n${PAGE}`)],
  ['a missing chunk', 'cut off', 3, raw('transfer-encoding: chunked\r\n\r\n4\r\n# A\n\r\n')],
  ['a missing chunk at a close', 'cut off', 3, raw('connection: close\r\ntransfer-encoding: chunked\r\n\r\n4\r\n# A\n\r\n')],
  ['half a line with no length', 'cut off', 3, raw('connection: close\r\n\r\n# Hoo')],
  ['a redirect loop', 'more than 5 redirects', 6, (reply) => reply.writeHead(302, { location: 'a' }).end()],
];

test.for(BAD_REPLIES)('%s never replaces a good copy', async ([, cause, attempts, answer]) => {
  const { env, folder, requests } = await startSite((_, reply) => void answer(reply));
  writeCopy(folder, 'hooks', { ...OLD, url: `${env.CLAIRE_DOCS_URL}/hooks.md` });
  const { status, detail } = await refresh(env);
  expect(status).toBe('failed');
  expect(detail).toContain(cause);
  expect(detail).toContain('the earlier copy is kept');
  expect(requests).toHaveLength(attempts);
  expect(readCopy(folder, 'hooks')).toMatchObject(OLD);
});

test.for(['', '# Hooks\n'])('a site that falls silent after %j times out', async (start) => {
  const { env } = await startSite((_, reply) => {
    if (start) reply.write(start);
  });
  expect((await refresh(env, { timeoutMs: 100 })).detail).toBe('no full reply within 0.1 s');
});

test('a passing fault is retried', async () => {
  const faults = [429, 500];
  const { env } = await startSite((_, reply) => reply.writeHead(faults.pop() ?? 200).end(PAGE));
  expect((await refresh(env)).status).toBe('fetched');
});

test('a redirect within the site is followed', async () => {
  const { env, folder } = await startSite(({ url }, reply) =>
    url === '/moved.md' ? reply.end(PAGE) : reply.writeHead(308, { location: '/moved.md' }).end(),
  );
  await refresh(env);
  expect(readCopy(folder, 'hooks')?.text).toBe(PAGE);
});

test('a redirect to another site is not', async () => {
  const other = await goodSite();
  const { env } = await startSite((_, reply) =>
    reply.writeHead(302, { location: other.origin }).end(),
  );
  expect((await refresh(env)).detail).toBe(`redirected off the site, to ${other.origin}`);
  expect(other.requests).toEqual([]);
});

test('HTTP_PROXY is used, unless NO_PROXY names the site', async () => {
  const { env, port } = await goodSite();
  const { origin, tunnels } = await startProxy(port);
  const proxied = { ...env, HTTP_PROXY: origin };
  expect((await refresh(proxied)).status).toBe('fetched');
  expect((await refresh({ ...proxied, NO_PROXY: '127.0.0.1' }, { force: true })).status).toBe(
    'fetched',
  );
  expect(tunnels).toEqual([`127.0.0.1:${port}`]);
});

test('an https site is asked for through HTTPS_PROXY, whose refusal is reported', async () => {
  const { env, port } = await goodSite();
  const { server, origin } = await startServer();
  server.on('connect', (_, socket) => socket.end('HTTP/1.1 403 Forbidden\r\n\r\n'));
  const { detail } = await refresh({
    ...env,
    CLAIRE_DOCS_URL: `https://127.0.0.1:${port}`,
    HTTPS_PROXY: origin,
  });
  expect(detail).toMatch(/Proxy.*403/);
});

test('a proxy setting that is no URL is named', async () => {
  const { env } = await goodSite();
  expect((await refresh({ ...env, HTTP_PROXY: 'not a url' })).detail).toContain('HTTP_PROXY');
});
