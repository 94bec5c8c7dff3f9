import { expect, test } from 'vitest';
import { covers } from '../../scripts/host/permission-coverage.ts';
import { parsePermissionRule } from '../../scripts/host/permission-rule.ts';

const denyCoversAllow = (deny: string, allow: string) =>
  covers(
    { ...parsePermissionRule(deny), effect: 'deny' },
    { ...parsePermissionRule(allow), effect: 'allow' },
  );

test.for([
  ['Bash', 'Bash(ls *)'],
  ['*', 'Read'],
  ['Bash(git:*)', 'Bash(git push *)'],
  ['Bash(git push *)', 'Bash(git push)'],
  ['Task(Explore)', 'Agent(Explore)'],
  ['Read(.env*)', 'Read(./config/.env.example)'],
  ['Read(secrets/**)', 'Edit(app/secrets/a.txt)'],
  ['Edit(/config)', 'Edit(config/dev/**)'],
  ['mcp__notes', 'mcp__notes__lookup'],
  ['mcp__notes__*', 'mcp__notes'],
  ['WebFetch(domain:*.a.test)', 'WebFetch(domain:docs.a.test)'],
] as const)('%s covers %s', ([deny, allow]) => {
  expect(denyCoversAllow(deny, allow)).toBe(true);
});

test.for([
  ['Bash(ls *)', 'Bash(lsof *)'],
  ['Bash(git push)', 'Bash(git push *)'],
  ['Bash(git * --force)', 'Bash(git push *)'],
  ['Bash()', 'Bash(ls)'],
  ['Edit', 'Edit(docs/**)'],
  ['Edit(docs/**)', 'Read(docs/a.md)'],
  ['Read(/.env)', 'Read(.env)'],
  ['Read(src/*.ts)', 'Read(src/**/*.ts)'],
  ['Read(**/*.pem)', 'Read(~/keys/a.pem)'],
  ['mcp__notes', 'mcp__notes2__lookup'],
] as const)('%s does not cover %s', ([deny, allow]) => {
  expect(denyCoversAllow(deny, allow)).toBe(false);
});
