// The installed plugin in the real Claude Code. The model is scripted, so this proves the wiring.
import { existsSync, readdirSync } from 'node:fs';
import { join, parse } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import type { Case, Probe } from '../../scripts/dev/cases.ts';
import type { Session } from '../../scripts/host/offline/session.ts';
import { runProbe } from '../support/claude.ts';
import { inProject } from '../support/cli.ts';
import { installPlugin } from '../support/plugin.ts';
import { AGENT, BROKEN_SETTINGS } from '../support/samples.ts';
import { bash, delegate, write } from '../support/turns.ts';

const ASKING = ['--permission-mode', 'default'];

function converse(files: Case['files'], probe: Omit<Probe, 'works'>) {
  return inProject(files, async (layout) => {
    await installPlugin(layout);
    const session = await runProbe(probe, layout);
    const written = (path: string) => existsSync(join(layout.project, path));
    return { ...session, hasScout: written('.claude/agents/scout.md') };
  });
}

/** What the model saw in the nth request: who it was told to be, and what was said. */
const seen = ({ requests }: Session, index: number) => ({
  system: JSON.stringify(requests.at(index)?.system),
  messages: JSON.stringify(requests.at(index)?.messages),
});

test.concurrent(
  'every component loads, and all add at most 4,000 characters to the first request',
  async () => {
    const names = (folder: string) =>
      readdirSync(join(inject('release'), folder)).map((name) => `claire:${parse(name).name}`);
    await inProject({}, async (layout) => {
      const without = await runProbe({}, layout);
      await installPlugin(layout);
      const { init, requests } = await runProbe({}, layout);

      expect(init?.agents).toEqual(expect.arrayContaining(names('agents')));
      expect(init?.skills).toEqual(expect.arrayContaining(names('skills')));
      expect(init?.slash_commands).toEqual(expect.arrayContaining(names('commands')));
      const added = JSON.stringify(requests[0]).length - JSON.stringify(without.requests[0]).length;
      expect(added).toBeGreaterThan(0);
      expect(added).toBeLessThanOrEqual(4000);
    });
  },
);

describe.concurrent('without a permission prompt', () => {
  test('/claire:audit runs the audit in the auditor, which cannot fix', async () => {
    const session = await converse(
      { '.claude/settings.local.json': BROKEN_SETTINGS },
      {
        prompt: "/claire:audit it's here",
        args: ASKING,
        turns: [
          bash('claire audit . --fix'),
          bash('claire audit'),
          bash('claire explain json-syntax'),
        ],
      },
    );
    expect(seen(session, 0).system).toContain('You audit a Claude Code set-up');
    expect(seen(session, 0).messages).toContain("it's here");
    expect(seen(session, 1).messages).toContain('denied');
    expect(seen(session, 2).messages).toContain('Remove the trailing comma');
    expect(seen(session, 3).messages).toContain('reads its JSON files strictly');
  });

  test('/claire:fetch-docs runs fetch-docs', async () => {
    const session = await converse(
      {},
      {
        prompt: '/claire:fetch-docs hooks',
        args: ASKING,
        env: { CLAIRE_DOCS_URL: 'http://127.0.0.1:9/docs/' },
        turns: [bash('claire fetch-docs hooks')],
      },
    );
    expect(seen(session, 1).messages).toContain('1 failed');
  });

  test('/claire:new goes from the coordinator to an author to the audit', async () => {
    const description = 'Reviews migrations for locks. Use when the schema changes.';
    const session = await converse(
      {},
      {
        prompt: '/claire:new review our migrations in a context of its own',
        args: ASKING,
        turns: [
          delegate('claire:coordinator'),
          bash('claire route --content procedure --own-context yes'),
          delegate('claire:author-agent'),
          bash('claire reference agents'),
          bash(
            `claire new agent scout --preset reviewer --description "${description}" <<'BODY'\nReport each \`ALTER\` that locks $table.\nBODY`,
          ),
          bash('claire audit .claude/agents/scout.md --checklist'),
          { text: 'The author reports.' },
          { text: 'Built: the coordinator reports.' },
        ],
      },
    );
    expect(seen(session, 2).system).toContain('You turn a wish into a choice');
    expect(seen(session, 2).messages).toContain('Best fit: agent');
    expect(seen(session, 4).system).toContain('You write one subagent');
    expect(seen(session, 4).messages).toContain('disallowedTools');
    expect(seen(session, 6).messages).toContain('(agent): READY\\n');
    expect(seen(session, 7).messages).toContain('The author reports.');
    expect(seen(session, 8).messages).toContain('the coordinator reports.');
    expect(session.hasScout).toBe(true);
  });
});

describe.concurrent('the hooks', () => {
  // Writing under .claude/ always asks, so the agent goes into a plugin that is being developed.
  const KIT = { 'kit/.claude-plugin/plugin.json': '{ "name": "kit" }' };
  const SCOUT = 'kit/agents/scout.md';
  const BROKEN_AGENT = AGENT.replace('name: scout', 'name: scout\nallowedTools: Read');
  const args = ['--permission-mode', 'acceptEdits'];

  test('a broken agent is reported to the model, and the repaired one passes in silence', async () => {
    const repair = {
      file_path: `{{project}}/${SCOUT}`,
      old_string: 'allowedTools',
      new_string: 'tools',
    };
    const session = await converse(KIT, {
      args,
      turns: [write(SCOUT, BROKEN_AGENT), { tool: 'Edit', input: repair }],
    });
    expect(seen(session, 1).messages).toContain(`${SCOUT}:3 error (field-misspelled)`);
    expect(seen(session, 2).messages.match(/claire checked/g)).toHaveLength(1);
    expect(session.requests).toHaveLength(3);
  });

  test("an error that a subagent's edit left holds Claude back twice", async () => {
    const session = await converse(KIT, {
      args,
      turns: [delegate('general-purpose'), write(SCOUT, BROKEN_AGENT)],
    });
    const [firstStop, last] = [seen(session, 3), seen(session, -1)];
    expect(firstStop.messages).not.toContain('still has errors');
    expect(last.messages).toContain('still has errors');
    expect(session.requests).toHaveLength(6);
    expect(session.stdout).toContain('was left with errors');
  });
});
