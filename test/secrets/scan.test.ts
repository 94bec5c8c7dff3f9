import { expect, test } from 'vitest';
import { maskFor } from '../../scripts/secrets/mask.ts';
import { findSecrets } from '../../scripts/secrets/scan.ts';
import { invented } from '../support/invented.ts';

const hex = (length: number) => invented(length, /[\da-f]/g);
const digits = (length: number) => invented(length, /\d/g);

const found = (text: string) =>
  findSecrets(text).map(({ span, certainty }) => [certainty, text.slice(span.start, span.end)]);

// One for each of secretlint's rules, so that a cue or a call that no longer fits is noticed.
test.for([
  ['1Password', `ops_${btoa(`{"secretKey":"${invented(90)}"}`)}`],
  ['Anthropic', `sk-ant-api03-${invented(93)}AA`],
  ['Anthropic', `sk-ant-oat01-${invented(95)}`],
  ['AWS', `AKIA${invented(16, /[A-Z2-7]/g)}`],
  ['Databricks', `dapi${hex(32)}`],
  ['Docker', `dckr_pat_${invented(27)}`],
  ['Figma', `figd_${invented(40)}`],
  ['GitHub', `ghs_${invented(36)}`],
  ['GitHub', `github_pat_${invented(22)}_${invented(59)}`],
  ['GitLab', `glpat-${invented(20)}`],
  ['Google', `AIza${invented(35)}`],
  ['Grafana', `glsa_${invented(32)}_${hex(8)}`],
  ['Groq', `gsk_${invented(52)}`],
  ['Hugging Face', `hf_${invented(34, /[A-Za-z]/g)}`],
  ['Linear', `lin_api_${invented(40)}`],
  ['Notion', `ntn_${digits(11)}${invented(35)}`],
  ['npm', `npm_${invented(36)}`],
  ['OpenAI', `sk-${invented(20)}T3BlbkFJ${invented(20)}`],
  ['SendGrid', `SG.${invented(22)}.${invented(43)}`],
  ['Shopify', `shpat_${hex(32)}`],
  ['Slack', `xoxb-${digits(12)}-${digits(13)}-${invented(24)}`],
  ['Stripe', `rk_live_${invented(24)}`],
  ['Vault', `hvs.${invented(95)}`],
  ['Vercel', `vcp_${invented(40)}`],
] as const)('knows a token of %s', ([vendor, token]) => {
  expect(found(`Use ${token} here.`)).toEqual([['certain', token]]);
  for (const escape of ['\\n', '\\r', '\\t', '\\'])
    expect(found(`"one${escape}${token}\\ntwo"`)).toEqual([['certain', token]]);
  expect(findSecrets(token)[0]?.kind).toContain(vendor);
});

test.for([
  ['certain', 'redis://:#@cache.acme.io', invented(16)],
  ['certain', 'aws_secret_access_key = #', invented(40)],
  ['certain', 'https://hooks.slack.com/services/T024BE7LD/B024BE7LH/#', invented(24)],
  ['likely', 'mysql://root:#@localhost/shop', invented(16)],
  ['likely', 'mongodb+srv://app:#@cluster.acme.net', 'tulip-garden'],
  ['likely', '"clientSecret": "#"', hex(32)],
  ['likely', 'MAPS_KEY=# make', invented(20)],
  ['likely', '"Bash(curl -H \\"X-Api-Key: #\\":*)"', invented(24)],
  ['likely', '"Bash(TOKEN=\\"#\\" make)"', invented(24)],
  ['likely', '"Authorization": "Bearer #"', invented(24)],
  ['likely', '"${API_TOKEN:-#}"', invented(24)],
  ['likely', '["--api-key",\n "#"]', invented(24)],
  ['likely', '/sse?access_token=#&v=2', invented(24)],
  ['likely', '"[auth]\\ntoken=#\\n"', invented(24)],
  ['likely', '"password": "#"', `${invented(20)}$(${invented(6)}`],
  ['possible', 'password: #', 'hunter2'],
  ['possible', 'curl -u deploy:# https://ci.acme.io', 'tulip-garden'],
  ['possible', 'PGPASSWORD=# psql', 'hunter2'],
  ['possible', '"password": "#"', '!a b \\" c'],
] as const)('%s: %s', ([certainty, context, value]) => {
  expect(found(context.replace('#', value))).toEqual([[certainty, value]]);
});

test.for(['\n', '\r\n', '\\n'])('finds and hides a private key with the line end %j', (end) => {
  const fence = (word: string) => `-----${word} PRIVATE KEY-----`;
  const body = [`MII${invented(61)}`, invented(64), invented(6)];
  const text = [fence('BEGIN'), ...body, fence('END')].join(end);
  expect(findSecrets(text)).toMatchObject([{ kind: 'a private key' }]);
  for (const line of body) expect(maskFor([])(text)).not.toContain(line);
});

test.for([
  `ghp_${'x'.repeat(36)}`,
  ['AKIA', 'IOSFODNN7', 'EXAMPLE'].join(''),
  'TOKEN="release-$(date +%s)"',
  'API_KEY=your-api-key-here',
  '"token": "${GITHUB_TOKEN}"',
  '"Authorization": "Bearer <token>"',
  '"token": "op://vault/item/field"',
  'postgres://user:${DB_PASSWORD}@db.acme.io',
  'const token = readTokenFromKeychain2(user)',
  'The secret: keep functions short.',
  `"integrity": "sha512-${invented(86)}"`,
  `commit ${hex(40)}`,
  `fileKey="${invented(22)}"`,
])('passes %s', (text) => {
  expect(found(text)).toEqual([]);
});

test('hides a known value that was cut short or changed case, and keeps the length', () => {
  const value = invented(32);
  const text = `"${value.slice(0, 12)}…" or ${value.toLowerCase()}`;
  expect(maskFor([value])(text)).toBe(`"${'*'.repeat(12)}…" or ${'*'.repeat(32)}`);
});

test('finds a token that runs on for megabytes', () => {
  const text = `sk-ant-api03-${invented(100).repeat(100_000)}`;
  expect(findSecrets(text)).toMatchObject([{ kind: 'an Anthropic key', span: { start: 0 } }]);
});
