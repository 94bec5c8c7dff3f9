// Holds the recipes' short list of patterns against the scanner.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { valuesOf } from '../../../scripts/secrets/mask.ts';
import { findSecrets } from '../../../scripts/secrets/scan.ts';
import { inProject } from '../../support/cli.ts';
import { invented } from '../../support/invented.ts';
import { runRecipe } from '../../support/recipe-scripts.ts';

const hex = (length: number) => invented(length, /[a-f\d]/g);
const value = invented(32);

const CREDENTIALS = [
  `sk-ant-api03-${invented(93)}AA`,
  `sk-proj-${invented(60)}`,
  `sk-${invented(20)}T3BlbkFJ${invented(20)}`,
  `sk-or-v1-${hex(64)}`,
  `ghp_${invented(36)}`,
  `github_pat_${invented(82)}`,
  `glpat-${invented(20)}`,
  `npm_${invented(36)}`,
  `hf_${invented(34, /[A-Za-z]/g)}`,
  `gsk_${invented(52)}`,
  `dckr_pat_${invented(27)}`,
  `figd_${invented(40)}`,
  `lin_api_${invented(40)}`,
  `shpat_${hex(32)}`,
  `sbp_${hex(40)}`,
  `dapi${hex(32)}`,
  `hvs.${invented(95)}`,
  `SG.${invented(22)}.${invented(43)}`,
  `sk_live_${invented(24)}`,
  `AIza${invented(35)}`,
  `GOCSPX-${invented(28)}`,
  `AKIA${invented(16, /[A-Z2-7]/g)}`,
  `xoxb-${invented(12, /\d/g)}-${invented(13, /\d/g)}-${invented(24)}`,
  `https://hooks.slack.com/services/T0A1B2C3D/B0A1B2C3D/${invented(24)}`,
  `eyJ${invented(20)}.eyJ${invented(40)}.${invented(43)}`,
  ['-----BEGIN', `PRIVATE KEY-----\\nMII${invented(300)}\\n-----END`, 'PRIVATE KEY-----'].join(' '),
  `psql postgres://app:${value}@db.internal.net/app`,
  `curl -H "Authorization: Bearer ${value}"`,
  `curl -H "X-Api-Key: ${value}"`,
  `curl "/v1/items?access_token=${value}&page=2"`,
  `AWS_SECRET_ACCESS_KEY=${invented(40)} aws s3 ls`,
  `export DB_PASS='${value}'`,
  `{"clientSecret": "${value}"}`,
  `echo "{\\"apiKey\\":\\"${value}\\"}"`,
  `deploy --api-key ${value}`,
];

const HARMLESS = [
  `ghp_${'x'.repeat(36)}`,
  `sk-ant-api03-${'A'.repeat(95)}`,
  'AKIAIOSFODNN7EXAMPLE',
  'API_KEY=your-api-key-here',
  'API_KEY=<paste it here>',
  'TOKEN=${GITHUB_TOKEN}',
  'curl -H "Authorization: Bearer $TOKEN"',
  'postgres://postgres:postgres@localhost/app',
  'const token = readTokenFromKeychain();',
  'password: process.env.DB_PASSWORD',
  'Rename hf_hub_download and npm_config_registry',
  'Basic authentication fails',
  `git show ${hex(40)}`,
  `STRIPE_KEY=pk_live_${invented(24)}`,
  `cache_key: ${hex(32)}`,
  `next_page_token=${value}`,
  `SSH_PUBLIC_KEY=${value}`,
];

const logged = (commands: string[]) =>
  inProject({}, async (layout) => {
    await runRecipe(layout, 'log-commands', { tool_input: { command: commands.join('\n') } });
    const log = readFileSync(join(layout.project, '.claude/command-log/commands.jsonl'), 'utf8');
    return (JSON.parse(log) as { command: string }).command.split('\n');
  });

const submit = (prompt: string) =>
  inProject(
    {},
    async (layout) => (await runRecipe(layout, 'block-secret-prompts', { prompt })).stdout,
  );

test('a prompt is blocked for the very lines in which the scanner finds a credential', async () => {
  const lines = [...CREDENTIALS, ...HARMLESS];
  const answer = await submit(lines.join('\n'));
  const named = /\(line ([\d, ]+)\)/.exec(answer)?.[1]?.split(', ') ?? [];
  const isFound = (line: string) => findSecrets(line).some((find) => find.certainty !== 'possible');

  expect(lines.filter(isFound)).toEqual(CREDENTIALS);
  expect(named.map((number) => lines[Number(number) - 1])).toEqual(CREDENTIALS);
  expect(JSON.parse(answer)).toMatchObject({ decision: 'block' });
  expect(answer).not.toContain(value);
});

test.each([`[allow-secret] TOKEN=${value}`, `<task-notification>TOKEN=${value}`])(
  'exempt prompt %# is sent',
  async (prompt) => expect(await submit(prompt)).toBe(''),
);

test('the log masks whatever the scanner finds', async () => {
  const log = (await logged(CREDENTIALS)).join('\n');
  const ends = CREDENTIALS.flatMap((line) => valuesOf(line)).map((found) => found.slice(-10));
  expect(ends.filter((end) => log.includes(end))).toEqual([]);
});

test('the log masks weak passwords too, and keeps the rest of a command', async () => {
  const word = ['hunter', 2].join('');
  const commands = [
    `PGPASSWORD=${word} psql -h db`,
    `mysql -u root -p${word} app`,
    `curl -u me:${word} localhost`,
    `docker login -u me -p ${word}`,
    `login --password "${word}" --verbose`,
    'mkdir -p build && TOKEN=$CI_TOKEN npm publish',
  ];
  expect(await logged(commands)).toEqual(commands.map((line) => line.replace(word, '***')));
});
