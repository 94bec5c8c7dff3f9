import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { readCopy } from '../../scripts/reference/docs/cache.ts';
import { claireBin } from '../support/cli.ts';
import { startSite } from '../support/site.ts';

const PAGE = `# Page\n\n## Short\n\nA \u001b[31mfact.\n\n## Long\n\n${'A line.\n'.repeat(9000)}\n### Tail\n`;

const docsSite = () =>
  startSite(({ url }, reply) => reply.writeHead(url?.endsWith('/mcp.md') ? 404 : 200).end(PAGE));

/** It must not block, because the site runs in this process. */
async function claire(env: NodeJS.ProcessEnv, ...args: string[]) {
  const child = spawn(process.execPath, [claireBin(), ...args], { env });
  const [stdout, stderr] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { status: child.exitCode, stdout, stderr };
}

test('fetch-docs reports each page, and one failure stops no other', async () => {
  const { env } = await docsSite();
  await claire(env, 'fetch-docs', 'slash-commands');
  const { status, stdout } = await claire(env, 'fetch-docs');
  expect(stdout.split('\n')).toEqual(
    expect.arrayContaining([
      'skills: cached (still fresh)',
      'hooks: fetched (71 KB)',
      'mcp: failed (HTTP 404)',
    ]),
  );
  expect(stdout).toMatch(/\n8 fetched, 1 cached, 1 failed\.\n$/);
  expect(status).toBe(1);
});

test('fetch-docs has a JSON form', async () => {
  const { env, folder } = await docsSite();
  const { status, stdout } = await claire(env, 'fetch-docs', 'hooks', '--format', 'json');
  expect(JSON.parse(stdout)).toEqual({
    version: 1,
    folder,
    pages: [
      { page: 'hooks', url: `${env.CLAIRE_DOCS_URL}/hooks.md`, status: 'fetched', detail: '71 KB' },
    ],
    summary: { fetched: 1, cached: 0, failed: 0 },
  });
  expect(status).toBe(0);
});

test('concurrent writers leave one whole copy', async () => {
  const { env, folder } = await docsSite();
  const runs = await Promise.all(
    [1, 2, 3].map(() => claire(env, 'fetch-docs', 'hooks', '--force')),
  );
  expect(runs.map(({ status }) => status)).toEqual([0, 0, 0]);
  expect(readdirSync(folder)).toEqual(['hooks.json']);
  expect(readCopy(folder, 'hooks')?.text).toBe(PAGE);
});

test('the HTTP client is loaded only for a download', async () => {
  const { env } = await docsSite();
  const traced = { ...env, NODE_DEBUG: 'module' };
  expect((await claire(traced, 'fetch-docs', 'hooks')).stderr).toContain('download-');
  expect((await claire(traced, 'fetch-docs', 'hooks')).stderr).not.toContain('download-');
});

test.for([
  [['fetch-docs', 'hoks'], {}, 'Did you mean "hooks"? Choose from: skills, plugins,'],
  [['fetch-docs'], { CLAIRE_DOCS_URL: 'not a url' }, 'CLAIRE_DOCS_URL must be'],
  [['reference', 'recipes'], {}, 'Choose from: skills, commands,'],
  [['reference'], {}, 'Name a topic: skills,'],
] as const)('%j cannot run, and says why in one line', async ([args, settings, cause]) => {
  const { env, requests } = await docsSite();
  const { status, stdout, stderr } = await claire({ ...env, ...settings }, ...args);
  expect(stderr).toContain(cause);
  expect(stderr).toMatch(/^claire: .*\n$/);
  expect({ status, stdout, requests }).toEqual({ status: 2, stdout: '', requests: [] });
});

test('reference works with no cache, and asks no site', async () => {
  const { env, requests } = await docsSite();
  const { status, stdout } = await claire(env, 'reference', 'agent');
  expect(stdout).toMatch(
    /^# agents .*`maxTurns`.*sub-agents is not cached\. If .*`claire fetch-docs` gets it\.\n$/s,
  );
  expect({ status, requests }).toEqual({ status: 0, requests: [] });
});

test('reference serves the cached pages', async () => {
  const { env, origin } = await docsSite();
  await claire(env, 'fetch-docs', 'hooks', 'hooks-guide');
  const hooks = (...args: string[]) => claire(env, 'reference', 'hooks', ...args);

  expect((await hooks()).stdout).toContain('hooks-guide, for --section: Short | Long | Tail\n');
  expect((await hooks('--section', 'short')).stdout).toMatch(/## Short\n\nA \\u001b\[31mfact\.\n$/);

  const long = await hooks('--section', 'long');
  expect(long.stdout).toMatch(/cut here\. Ask for a subsection: Tail\]\n$/);
  expect(long.stdout.length).toBeLessThan(25_000);

  const missed = await hooks('--section', 'shrot');
  expect(missed.stdout).toContain('No heading matches "shrot". Near it: Short\n');
  expect(missed.status).toBe(1);

  const elsewhere = { ...env, CLAIRE_DOCS_URL: `${origin}/other` };
  expect((await claire(elsewhere, 'reference', 'hooks')).stdout).toContain('hooks is stale');

  const guide = await claire(env, 'reference', 'hooks-guide', '--section=tail', '--format=json');
  expect(JSON.parse(guide.stdout)).toMatchObject({
    version: 1,
    topic: 'hooks',
    pages: [{ page: 'hooks-guide', cache: 'fresh' }, { page: 'hooks' }],
    section: { page: 'hooks-guide', heading: 'Tail', text: '### Tail', cut: false },
  });
});
