import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import type { ContextItem } from '../../scripts/context/report.ts';
import type { Case } from '../../scripts/dev/cases.ts';
import { claudeBinary } from '../../scripts/dev/claude-binary.ts';
import { runClaude, runSession } from '../../scripts/host/offline/session.ts';
import { estimateTokens } from '../../scripts/syntax/token-estimate.ts';
import { inProject } from '../support/cli.ts';
import { agent, contextOf, scoped, skill, type Visit } from '../support/context.ts';

const MARKETPLACE = {
  '~/market/.claude-plugin/marketplace.json': JSON.stringify({
    name: 'market',
    owner: { name: 'Team' },
    plugins: [{ name: 'kit', source: './kit' }],
  }),
  '~/market/kit/.claude-plugin/plugin.json': '{ "name": "kit" }',
  '~/market/kit/skills/pack/SKILL.md': skill('Own: packs.'),
  '~/market/kit/agents/packer.md': agent('packer', 'Own packer.'),
  '~/market/kit/CLAUDE.md': 'Never read',
};

/** A folder has one rule for each occasion, since the order of several depends on the disk. */
test.each<Visit & { title: string; reading: string; files: Case['files'] }>([
  {
    title: 'user, parent, project, local and nested instructions, with an installed plugin',
    from: 'app',
    reading: 'app/src/api/x.ts',
    files: {
      ...MARKETPLACE,
      '~/.claude/CLAUDE.md': 'Mine @~/notes.md',
      '~/notes.md': 'Notes',
      '~/.claude/rules/mine.md': 'Rule',
      '~/.claude/rules/typescript.md': scoped('*.ts'),
      '~/.claude/skills/ship/SKILL.md': skill('Own personal skill, which wins.'),
      '~/.claude/agents/helper.md': agent('helper', 'Own personal agent, which loses.'),
      '../CLAUDE.md': 'Above the repository',
      '../.claude/skills/far/SKILL.md': skill('Own, but out of reach.'),
      'CLAUDE.md': 'Top @outside.md',
      'outside.md': 'Outside the working folder',
      '.claude/rules/hit.md': scoped('app/src/**'),
      '.claude/rules/miss.md': scoped('src/api/**'),
      '.claude/commands/top.md': 'Own first line',
      'app/CLAUDE.md': 'App @docs/a.md',
      'app/docs/a.md': 'A @b.md @c.mdx',
      'app/docs/b.md': 'B',
      'app/docs/c.mdx': 'C',
      'app/AGENTS.md': 'Turned off',
      'app/CLAUDE.local.md': 'Local',
      'app/.claude/CLAUDE.md': 'Inside',
      'app/.claude/rules/all.md': 'Rule',
      'app/.claude/rules/api.md': scoped('src/api/**'),
      'app/.claude/skills/ship/SKILL.md': skill('Own loser.'),
      'app/.claude/skills/quiet/SKILL.md': skill(
        'Own, unlisted.',
        'disable-model-invocation: true\n',
      ),
      'app/.claude/agents/helper.md': agent('helper', 'Own winner.'),
      'app/src/CLAUDE.md': 'Source @../shared.md',
      'app/src/CLAUDE.local.md': 'Local',
      'app/src/.claude/rules/near.md': 'Rule',
      'app/src/api/CLAUDE.md': 'API',
      'app/lib/CLAUDE.md': 'Elsewhere @../shared.md',
      'app/shared.md': 'Shared',
    },
  },
  {
    title: 'AGENTS.md where no CLAUDE.md is',
    reading: 'src/api/x.ts',
    files: {
      '~/.claude/CLAUDE.md': 'Mine',
      'AGENTS.md': 'Shared @more.md',
      'more.md': 'More',
      'src/AGENTS.md': 'Source @detail.md',
      'src/detail.md': 'Detail',
      'src/api/AGENTS.md': 'Turned off',
      'src/api/CLAUDE.md': 'API',
    },
  },
  {
    title: 'AGENTS.md under a CLAUDE.md above the repository',
    reading: 'src/x.ts',
    files: { '../CLAUDE.md': 'Above', 'AGENTS.md': 'Turned off', 'src/AGENTS.md': 'Turned off' },
  },
])('predicts what Claude Code sends: $title', ({ files, ...visit }) =>
  inProject({ ...files, [visit.reading]: 'export {};\n' }, async (layout) => {
    const { home, project } = layout;
    const sandbox = { binary: claudeBinary(), cwd: join(project, visit.from ?? '.'), home };
    if ('~/market/kit/CLAUDE.md' in files) {
      await runClaude(sandbox, ['plugin', 'marketplace', 'add', join(home, 'market')]);
      expect((await runClaude(sandbox, ['plugin', 'install', 'kit@market'])).exitCode).toBe(0);
    }
    const read = { tool: 'Read', input: { file_path: join(project, visit.reading) } };
    const { requests } = await runSession(sandbox, { turns: [read] });
    const [first = '', last = ''] = [requests[0], requests.at(-1)].map((request) =>
      JSON.stringify(request?.messages).replaceAll('\\n', '\n').replaceAll('"', '\n'),
    );

    const { items } = contextOf(layout, visit);
    const always = items.filter(({ layer }) => layer === 'always');
    const pathsOf = (some: ContextItem[]) =>
      some
        .filter(({ listing }) => !listing)
        .map(({ path }) => resolve(sandbox.cwd, path.replace(/^~/, home)));
    expect(pathsOf(always)).toEqual(filesIn(first));
    expect(pathsOf([...always, ...items.filter(({ triggered }) => triggered)])).toEqual(
      filesIn(last),
    );
    const entries = always
      .filter(({ listing }) => listing)
      .map(({ name, tokens }) => [name, tokens]);
    expect(Object.fromEntries(entries)).toEqual(ownEntriesIn(first));
  }),
);

function filesIn(sent: string) {
  return [...sent.matchAll(/Contents of (\S+\.md)/g)].map(([, path]) => path);
}

/** By name, the size of each listed entry that is not built in. */
function ownEntriesIn(sent: string) {
  const entries = [...sent.matchAll(/^- (\S+): Own.*/gm)];
  return Object.fromEntries(entries.map(([line, name = '']) => [name, estimateTokens(line)]));
}
