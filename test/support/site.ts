import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer, type IncomingMessage, type RequestListener } from 'node:http';
import { connect, type AddressInfo, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** An HTTP server on loopback that lasts as long as the test. */
export async function startServer(answer?: RequestListener) {
  const requests: IncomingMessage[] = [];
  const server = createServer(answer).on('request', (request) => requests.push(request));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const { port } = server.address() as AddressInfo;
  return { server, requests, port, origin: `http://127.0.0.1:${port}` };
}

/** A documentation site, and the environment that points claire at it with an empty cache. */
export async function startSite(answer: RequestListener) {
  const site = await startServer(answer);
  const home = mkdtempSync(join(tmpdir(), 'claire-'));
  onTestFinished(() => rmSync(home, { recursive: true, force: true }));
  const env = { HOME: home, CLAIRE_DOCS_URL: `${site.origin}/docs/en` };
  return { ...site, env, folder: join(home, '.claude', 'claire', 'docs') };
}

/** A proxy that records where it is asked to go, and tunnels to one port on loopback only. */
export async function startProxy(sitePort: number) {
  const { server, origin } = await startServer();
  const tunnels: (string | undefined)[] = [];
  server.on('connect', (request: IncomingMessage, client: Socket) => {
    tunnels.push(request.url);
    const site = connect(sitePort, '127.0.0.1', () => {
      client.write('HTTP/1.1 200 OK\r\n\r\n');
      client.pipe(site).pipe(client);
    });
    client.on('error', () => site.destroy());
    site.on('error', () => client.destroy());
  });
  return { origin, tunnels };
}
