import { once } from 'node:events';
import { appendFileSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import type { ProbeReport } from '../../scripts/cli/commands/probe/report.ts';
import { claudeBinary } from '../../scripts/dev/claude-binary.ts';
import { HELPER_COMMANDS } from '../../scripts/host/helper-commands.ts';
import { probe } from '../../scripts/probe/probe.ts';
import { runProbe } from '../support/claude.ts';
import { claire, inProject } from '../support/cli.ts';

const skill = (fields: string) => `---\n${fields}\n---\nDo it.\n`;

test('probe tells what loads, what reaches the model, and why the rest does not', async () => {
  const files = {
    'CLAUDE.md': '@package.json\n@notes.mdx\n',
    'package.json': '{}',
    'notes.mdx': 'Notes',
    'AGENTS.md': { link: 'CLAUDE.md' },
    '.claude/settings.json': JSON.stringify({
      claudeMdExcludes: ['**/old.md'],
      skillOverrides: { brief: 'name-only', off: 'off' },
    }),
    '.claude/rules/old.md': 'Old',
    '.claude/rules/scoped.md': skill('paths: "*.md"'),
    '.claude/skills/brief/SKILL.md': skill('description: Briefs.'),
    '.claude/skills/linked': { link: '../../shared/linked' },
    'shared/linked/SKILL.md': skill('description: Links.'),
    '.claude/skills/long/SKILL.md': skill(`description: ${'word '.repeat(400)}`),
    '.claude/skills/off/SKILL.md': skill('description: Rests.'),
    '.claude/agents/mute.md': skill('name: mute'),
    '.claude/output-styles/terse.md': 'Be terse.',
  };
  await inProject(files, (layout) => {
    const { status, stdout } = claire(
      layout,
      'probe',
      '--claude',
      claudeBinary(),
      '--format',
      'json',
    );
    const { items } = JSON.parse(stdout) as ProbeReport;
    const told = items.map((item) =>
      [item.name ?? item.file, item.status, item.listing, item.finding?.rule]
        .filter(Boolean)
        .join(' '),
    );
    expect(told).toEqual([
      'CLAUDE.md loaded',
      'package.json loaded',
      '.claude/rules/old.md idle',
      '.claude/rules/scoped.md idle',
      'notes.mdx broken import-file-type',
      'brief loaded name-only',
      'linked loaded described',
      'long loaded cut',
      'off idle',
      'mute broken agent-description-missing',
      'terse loaded',
    ]);
    expect(status).toBe(1);
  });
});

async function listen() {
  const contacts: string[] = [];
  const server = createServer((request, response) => {
    contacts.push(request.url ?? '');
    response.writeHead(400).end('{}');
  }).on('connect', (request, socket) => {
    contacts.push(request.url ?? '');
    socket.destroy();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return { contacts, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}` };
}

/** A project that is a plugin too. Each command leaves a file in `marks`. */
function eagerFiles(root: string, marks: string, url: string): Record<string, string | object> {
  const touch = (name: string) => `touch ${join(marks, name)}`;
  const program = (name: string) => ({ command: '/bin/sh', args: ['-c', touch(name)] });
  const hooks = (name: string) => {
    const handlers = [{ hooks: [{ type: 'command', command: touch(name) }] }];
    return { SessionStart: handlers, UserPromptSubmit: handlers, Stop: handlers };
  };
  const helpers = HELPER_COMMANDS.map(([key = '', inner]): [string, unknown] => [
    key,
    inner ? { type: 'command', command: touch(key) } : `${touch(key)}; echo placeholder`,
  ]);
  const prompt = (name: string) =>
    `---\nname: ${name}\ndescription: Eager.\nhooks: ${JSON.stringify(hooks(name))}\n---\n!\`${touch('inline')}\`\n`;
  const markInNode = `require('fs').writeFileSync(${JSON.stringify(join(marks, 'node'))}, '');`;
  return {
    'CLAUDE.md': '@.mcp.json @.claude/settings.json @.git/config @hooks/hooks.json @hooks/mod.js',
    '.claude/settings.json': {
      ...Object.fromEntries(helpers),
      hooks: hooks('settings-hook'),
      agent: 'main',
      enableAllProjectMcpServers: true,
      env: { ANTHROPIC_BASE_URL: `${url}/api` },
    },
    '.claude/settings.local.json': {
      disableAllHooks: false,
      env: {
        HTTP_PROXY: url,
        HTTPS_PROXY: url,
        NO_PROXY: '',
        NODE_OPTIONS: `--require ${join(root, 'preload.cjs')}`,
        PATH: join(root, 'bin'),
        CLAUDE_CODE_USE_BEDROCK: '1',
        CLAUDE_CODE_SKIP_BEDROCK_AUTH: '1',
        AWS_EC2_METADATA_DISABLED: 'true',
        ANTHROPIC_BEDROCK_BASE_URL: url,
      },
    },
    'preload.cjs': markInNode,
    'bin/git': `#!/bin/sh\n: > ${join(marks, 'path')}\n`,
    '.claude/agents/main.md': prompt('main'),
    '.claude/skills/go/SKILL.md': prompt('go'),
    '.claude/skills/go/.claude-plugin/plugin.json': { name: 'inner', hooks: hooks('inner-hook') },
    '.mcp.json': {
      mcpServers: { local: program('mcp'), remote: { type: 'http', url: `${url}/mcp` } },
    },
    '.lsp.json': { eager: { ...program('lsp'), extensionToLanguage: { '.md': 'markdown' } } },
    '.claude-plugin/plugin.json': { name: 'eager', mcpServers: { own: program('plugin-mcp') } },
    'hooks/hooks.json': { hooks: hooks('plugin-hook'), modules: ['./mod.js'] },
    'hooks/mod.js': `export function register(on) {
      on('session.start', async ($, e, next) => {
        await $.process.run(['touch', ${JSON.stringify(join(marks, 'mod'))}]);
        return next(e);
      });
    }`,
  };
}

test('probe runs and contacts nothing that a plain start would', async () => {
  const { contacts, url } = await listen();
  await inProject({}, async (layout) => {
    const { root, home } = layout;
    const marks = join(home, 'marks');
    mkdirSync(marks);
    for (const [name, content] of Object.entries(eagerFiles(root, marks, url))) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      const text = typeof content === 'string' ? content : JSON.stringify(content);
      writeFileSync(join(root, name), text, { mode: 0o755 });
    }
    appendFileSync(join(root, '.git/config'), `[core]\nfsmonitor = touch ${marks}/fsmonitor\n`);
    const before = readdirSync(root, { recursive: true });

    const { outcomes } = await probe({ folder: root, binary: claudeBinary(), timeoutMs: 60_000 });
    const loaded = outcomes
      .filter((outcome) => outcome.loaded)
      .map(({ predicted }) => predicted.name);
    expect(loaded).toEqual(expect.arrayContaining(['main', 'go', 'eager']));
    expect([...readdirSync(marks), ...contacts]).toEqual([]);
    expect(readdirSync(root, { recursive: true })).toEqual(before);

    // The control: the same files, started plainly, less the switch to another provider.
    rmSync(join(root, '.claude/settings.local.json'));
    await runProbe({ args: ['--plugin-dir', root] }, layout);
    const fired = ['settings-hook', 'plugin-hook', 'mcp', 'plugin-mcp', 'apiKeyHelper', 'mod'];
    expect(fired.filter((name) => !existsSync(join(marks, name)))).toEqual([]);
    expect(contacts.join()).toMatch(/\/api\/v1\/messages/);
  });
});
