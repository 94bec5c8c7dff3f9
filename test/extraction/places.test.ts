import { execFileSync } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { inProject } from '../support/cli.ts';
import {
  extract,
  GITHUB,
  json,
  OTHER,
  RANDOM,
  read,
  servers,
  settings,
  stored,
} from './extracted.ts';

const SH = '.claude/hooks/a.sh';
const PY = '.claude/hooks/a.py';
const JS = '.claude/hooks/a.mjs';
const MCP = '.mcp.json';
const SETTINGS = '.claude/settings.json';
const SKILL = '.claude/skills/a/SKILL.md';

/** In the samples, § stands for the credential. */
const filled = (text: string) => text.replaceAll('§', GITHUB);
const server = (entry: object) => JSON.stringify({ mcpServers: { a: entry } });
const hook = (handler: object) => json({ hooks: { Stop: [{ hooks: [handler] }] } });

describe('a reference', () => {
  test.each([
    [SH, 'T=§', 'T="${GITHUB_TOKEN}"'],
    [SH, 'x "Bearer §"', 'x "Bearer ${GITHUB_TOKEN}"'],
    [SH, "x '§'", 'x "${GITHUB_TOKEN}"'],
    [SH, "x 'a $b § c'", `x 'a $b '"\${GITHUB_TOKEN}"' c'`],
    [SH, `y="$(x 'a: §')"`, `y="$(x 'a: '"\${GITHUB_TOKEN}")"`],
    [SH, 'x "${T:-§}"', 'x "${T:-"${GITHUB_TOKEN}"}"'],
    [SH, 'x <<E\n"§"\nE\n', 'x <<E\n"${GITHUB_TOKEN}"\nE\n'],
    [SH, "# it's §\r\nx", "# it's ${GITHUB_TOKEN}\r\nx"],
    [JS, "const t = '§';", 'const t = process.env.GITHUB_TOKEN;'],
    [JS, 'x({ a: "Bearer §" })', 'x({ a: ("Bearer " + process.env.GITHUB_TOKEN) })'],
    [JS, 'x(`${a}/§/b`)', 'x((`${a}/` + process.env.GITHUB_TOKEN + `/b`))'],
    [PY, 'import sys, os\nt = "§"', 'import sys, os\nt = os.environ["GITHUB_TOKEN"]'],
    [PY, 'import os\nimport re\nt = "§"', 'import os\nimport re\nt = os.environ["GITHUB_TOKEN"]'],
    [
      PY,
      '"""Doc."""\nfrom __future__ import annotations\nt = f"{a} §"',
      '"""Doc."""\nfrom __future__ import annotations\nimport os\nt = (f"{a} " + os.environ["GITHUB_TOKEN"])',
    ],
    ['CLAUDE.md', 'Sign in with `§`, or §.', 'Sign in with `$GITHUB_TOKEN`, or $GITHUB_TOKEN.'],
    ['CLAUDE.md', "Run `x -H 'a: §'`.", 'Run `x -H \'a: \'"${GITHUB_TOKEN}"`.'],
    ['CLAUDE.md', "```sh\nx '§'\n```\n", '```sh\nx "${GITHUB_TOKEN}"\n```\n'],
    [
      MCP,
      server({ command: 'x', args: ['"\n §'] }),
      server({ command: 'x', args: ['"\n ${GITHUB_TOKEN}'] }),
    ],
    [
      MCP,
      server({ url: 'https://a.io/?key=§&b' }),
      server({ url: 'https://a.io/?key=${GITHUB_TOKEN}&b' }),
    ],
    [MCP, server({ env: { T: '${GH_PAT:-§}' } }), server({ env: { T: '${GH_PAT}' } })],
  ])('in %s: %j', (name, before, after) =>
    inProject({ '.claude/settings.json': '{}', [name]: filled(before) }, (layout) => {
      extract(layout);
      expect(read(layout, name)).toBe(after);
      expect(Object.values(stored(layout))).toEqual([GITHUB]);
    }),
  );

  test('leaves a shell script doing what it did', () => {
    const script = [
      `A_TOKEN="${RANDOM}\\$x\\"y"`,
      `B_TOKEN='${OTHER}'\\''s $z'`,
      `printf '%s|' "$A_TOKEN" "$B_TOKEN" 'a ${GITHUB} *'`,
    ].join('\n');
    const run = (code: string, env = {}) =>
      execFileSync('/bin/sh', ['-c', code], { env, encoding: 'utf8' });
    return inProject({ [SH]: script }, (layout) => {
      expect(extract(layout).moved).toHaveLength(3);
      expect(run(read(layout, SH), stored(layout))).toBe(run(script));
    });
  });

  test('stands for the whole of a private key', () => {
    const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 1024 });
    const pem = String(privateKey.export({ type: 'pkcs8', format: 'pem' })).trim();
    return inProject(servers({ a: { command: 'x', args: [pem] } }), (layout) => {
      extract(layout);
      expect(stored(layout)).toEqual({ A_PRIVATE_KEY: pem });
    });
  });
});

describe('settings', () => {
  test('lose env entries and allow rules, and gain references in hooks', () =>
    inProject(
      settings({
        env: {
          DEBUG: '1',
          DATABASE_URL: `postgres://app:${RANDOM}@db.acme.io/x`,
          GH_TOKEN: GITHUB,
        },
        permissions: { allow: ['Bash(ls)', `Bash(x ${GITHUB})`, `Bash(y ${GITHUB} ${GITHUB})`] },
        hooks: {
          Stop: [
            {
              hooks: [
                { type: 'command', command: `x "a" '${GITHUB}'` },
                {
                  type: 'http',
                  url: 'http://127.0.0.1',
                  headers: { Authorization: `Bearer ${GITHUB}` },
                },
              ],
            },
          ],
        },
      }),
      (layout) => {
        extract(layout);
        const { env, permissions, hooks } = JSON.parse(read(layout, SETTINGS)) as Record<
          string,
          object
        >;
        expect(env).toEqual({ DEBUG: '1' });
        expect(permissions).toEqual({ allow: ['Bash(ls)'], deny: ['Read(/.claude/secrets.env)'] });
        expect(hooks).toMatchObject({
          Stop: [
            {
              hooks: [
                { command: 'x "a" "${GH_TOKEN}"' },
                { headers: { Authorization: 'Bearer ${GH_TOKEN}' }, allowedEnvVars: ['GH_TOKEN'] },
              ],
            },
          ],
        });
        expect(stored(layout)).toEqual({
          DATABASE_URL: `postgres://app:${RANDOM}@db.acme.io/x`,
          GH_TOKEN: GITHUB,
        });
      },
    ));
});

test.each([
  [SH, "x <<'E'\n§\nE\n", 'would not expand'],
  [SH, "x $'a §'", 'would not expand'],
  [PY, 't = b"§"', 'no plain string'],
  [PY, 't = ("a "\n  "§")', 'no plain string'],
  [JS, "x({ '§': 1 })", 'no plain string'],
  ['.claude/hooks/a.rb', 't = "§"', 'cannot tell'],
  [SKILL, '---\ndescription: a\nallowed-tools: Bash(x §)\n---\n', 'Frontmatter'],
  [SKILL, '---\ndescription: a\n---\n!`x §`\n', 'inline command'],
  [MCP, `${server({ env: { T: '§' } })},`, 'does not parse'],
  [MCP, server({ note: '§' }), 'expanded only in'],
  [SETTINGS, json({ env: { ANTHROPIC_AUTH_TOKEN: '§' } }), 'Claude Code itself'],
  [
    SETTINGS,
    json({ env: { CLAUDE_CODE_USE_BEDROCK: '1', AWS_SESSION_TOKEN: '§' } }),
    'Claude Code itself',
  ],
  [SETTINGS, json({ apiKeyHelper: 'echo §' }), 'Claude Code itself'],
  [SETTINGS, json({ permissions: { deny: ['Bash(x §)'] } }), 'would allow more'],
  [SETTINGS, hook({ type: 'command', command: 'x', args: ['§'] }), 'does not expand'],
  [SETTINGS, hook({ type: 'http', url: 'http://127.0.0.1/§' }), 'does not expand'],
])('a value stays in %s: %j', (name, text, reason) =>
  inProject({ [SETTINGS]: '{}', [name]: filled(text) }, (layout) => {
    const { left, writes } = extract(layout);
    expect(left.map(({ treatment }) => treatment.reason)).toEqual([
      expect.stringContaining(reason),
    ]);
    expect(writes).toBeUndefined();
  }),
);
