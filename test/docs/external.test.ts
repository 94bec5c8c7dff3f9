import type { RequestListener } from 'node:http';
import { describe, expect, test } from 'vitest';
import { isLocalHost, LocalAddress, publicLookup } from '../../scripts/docs/external/addresses.ts';
import { webUrlsIn } from '../../scripts/docs/check.ts';
import type { ClientOptions } from '../../scripts/docs/external/client.ts';
import { visit } from '../../scripts/docs/external/visit.ts';
import { claireInProcess } from '../support/in-process.ts';
import { startProxy, startServer } from '../support/site.ts';
import { withDocs } from './support.ts';

/** `/404` answers 404, `/405/200` answers a HEAD and a GET differently, and `/to/x` redirects. */
const byPath: RequestListener = ({ url = '', method }, response) => {
  const [, head = '', get = head] = url.replace(/\?.*/, '').split('/');
  if (head === 'to') response.writeHead(302, { location: `/${get}` }).end();
  else if (head === 'loop') response.writeHead(302, { location: url }).end();
  else if (head !== 'silent')
    response.writeHead(Number(method === 'HEAD' ? head : get), { 'retry-after': '0' }).end();
};

async function statesOf(origin: string, paths: string[], options: Partial<ClientOptions> = {}) {
  const urls = paths.map((path) => origin + path);
  const verdicts = await visit(urls, { env: {}, allowedHosts: [new URL(origin).host], ...options });
  return [...verdicts.values()].map(({ state }) => state);
}

describe('verdicts', () => {
  test.for([
    ['/200', 'alive'],
    ['/405/200', 'alive'],
    ['/404/200', 'alive'],
    ['/429/200', 'alive'],
    ['/to/200', 'alive'],
    ['/404', 'broken'],
    ['/410', 'broken'],
    ['/to/404', 'broken'],
    ['/403', 'unverified'],
    ['/429', 'unverified'],
    ['/500', 'unverified'],
    ['/loop', 'unverified'],
  ] as const)('%s is %s', async ([path, state]) => {
    const { origin } = await startServer(byPath);
    expect(await statesOf(origin, [path])).toEqual([state]);
  });

  test('a server that never answers is given up', async () => {
    const { origin } = await startServer(byPath);
    const limits = { requestMs: 20 };
    expect(await statesOf(origin, ['/silent'], { limits })).toEqual(['unverified']);
  });
});

describe('manners', () => {
  test('asks once for each URL, also when a redirect leads there', async () => {
    const { origin, requests } = await startServer(byPath);
    await statesOf(origin, ['/200', '/200', '/to/200']);
    const asked = requests.map(({ method, url }) => `${method} ${url}`);
    expect(asked.sort()).toEqual(['HEAD /200', 'HEAD /to/200']);
  });

  test('has two requests open to a host at most', async () => {
    const { origin, requests } = await startServer(byPath);
    let mostOpen = 0;
    const held: (() => void)[] = [];
    const site = await startServer((_, response) => {
      mostOpen = Math.max(
        mostOpen,
        held.push(() => response.end()),
      );
      // A third request would have arrived by the end of another round trip.
      if (held.length === 2)
        void fetch(`${origin}/200`).then(() => held.splice(0).forEach((answer) => answer()));
    });
    await statesOf(site.origin, ['/a', '/b', '/c', '/d', '/e', '/f']);
    expect([mostOpen, requests.length]).toEqual([2, 3]);
  });

  test.for(['3600', new Date(Date.now() + 3_600_000).toUTCString()])(
    'leaves a host alone that asks for a long pause, case %#',
    async (pause) => {
      const { origin, requests } = await startServer((_, response) =>
        response.writeHead(429, { 'retry-after': pause }).end(),
      );
      const states = await statesOf(origin, ['/a', '/b'], { limits: { perHost: 1 } });
      expect(states).toEqual(['unverified', 'unverified']);
      expect(requests).toHaveLength(1);
    },
  );

  test('asks nothing once the time for the run is up', async () => {
    const { origin, requests } = await startServer(byPath);
    expect(await statesOf(origin, ['/200'], { limits: { runMs: 0 } })).toEqual(['unverified']);
    expect(requests).toEqual([]);
  });

  test('goes through the proxy', async () => {
    const { origin, port } = await startServer(byPath);
    const proxy = await startProxy(port);
    expect(await statesOf(origin, ['/200'], { env: { HTTP_PROXY: proxy.origin } })).toEqual([
      'alive',
    ]);
    expect(proxy.tunnels).toEqual([`127.0.0.1:${port}`]);
  });
});

describe('local addresses', () => {
  test.for(['127.0.0.1', 'localhost'])('%s is not asked by default', async (host) => {
    const { port, requests } = await startServer(byPath);
    const states = await statesOf(`http://${host}:${port}`, ['/200'], { allowedHosts: [] });
    expect([states, requests]).toEqual([['local'], []]);
  });

  test('a redirect does not lead past the host that was allowed', async () => {
    const inner = await startServer(byPath);
    const outer = await startServer((_, response) =>
      response.writeHead(302, { location: `${inner.origin}/200` }).end(),
    );
    expect(await statesOf(outer.origin, ['/'])).toEqual(['local']);
    expect(inner.requests).toEqual([]);
  });

  test.for([true, false])('a name is checked again when connecting (all: %s)', async (all) => {
    const error = await new Promise((resolve) => publicLookup('localhost', { all }, resolve));
    expect(error).toBeInstanceOf(LocalAddress);
  });

  test.for([
    ['10.1.2.3', true],
    ['172.31.0.1', true],
    ['169.254.1.1', true],
    ['[::1]', true],
    ['[::ffff:7f00:1]', true],
    ['[fd00::1]', true],
    ['wiki', true],
    ['printer.local.', true],
    ['203.0.113.1', false],
    ['[2001:db8::1]', false],
    ['local.example.com', false],
  ] as const)('%s is local: %s', ([host, isLocal]) => {
    expect(isLocalHost(host)).toBe(isLocal);
  });
});

test.for([
  ['[a](http://localhost/a\\_b?x=1&amp;y=2#part)', ['http://localhost/a_b?x=1&y=2']],
  ['https://api.example.com/v1 and https://shop.test', []],
  ['https://your-domain.com and http://localhost/{id} and http://localhost/YOUR_KEY', []],
  ['http://me:word@localhost/ and [mail](mailto:me@localhost)', []],
  ['`http://localhost/code`', []],
] as const)('the URLs to visit in %s', async ([text, urls]) => {
  const found = await withDocs({ 'guide.md': text }, ({ root, userFolder }) =>
    webUrlsIn({ targets: [root], cwd: root, userFolder }),
  );
  expect(found).toEqual(urls);
});

describe('claire check-docs', () => {
  async function run(...flags: string[]) {
    const { origin, requests } = await startServer(byPath);
    const page = `# Guide\n\nSee ${origin}/200,\n${origin}/404 and\n${origin}/403.\n`;
    const result = await withDocs({ 'guide.md': page }, (layout) =>
      claireInProcess(layout, 'check-docs', ...flags),
    );
    return { ...result, requests };
  }

  test('uses no network unasked', async () => {
    expect(await run()).toMatchObject({ status: 0, requests: [] });
  });

  test('says how to reach a local server', async () => {
    const { requests, stderr } = await run('--external');
    expect(requests).toEqual([]);
    expect(stderr).toContain('--allow-host');
  });

  test('reports a dead link, and counts an unclear one', async () => {
    const { stdout, stderr } = await run(
      '--external',
      '--allow-host',
      '127.0.0.1',
      '--format',
      'json',
    );
    expect(JSON.parse(stdout)).toMatchObject({
      findings: [
        { rule: 'doc-external-link-broken', line: 4 },
        { rule: 'doc-external-link-unverified', line: 5 },
      ],
    });
    expect(stderr).toContain('1 URL of 3 gave no clear answer');
  });

  test.for([
    ['--allow-host', 'localhost'],
    ['--external', '--allow-host', 'http://localhost'],
  ])('refuses %s %s', async (flags) => {
    expect(await run(...flags)).toMatchObject({ status: 2, requests: [] });
  });
});
