// Drives the tracking steps in this process, around commands that really run.
import { randomUUID } from 'node:crypto';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { vi } from 'vitest';
import { conversationChanges } from '../../../scripts/gate/changes/changes.ts';
import type { Step } from '../../../scripts/hooks/step.ts';
import {
  trackAfterCall,
  trackAtStop,
  trackBeforeCall,
} from '../../../scripts/hooks/steps/track-changes.ts';
import { loadSettings } from '../../../scripts/workspace/config/load-settings.ts';
import { portablePath } from '../../../scripts/workspace/paths.ts';
import { writeAtomically } from '../../../scripts/workspace/writing/safe-write.ts';
import { commitAll } from '../../support/git.ts';
import { runShell } from '../../support/hook.ts';
import { withLayout, type Layout } from '../../support/layout.ts';

const FILES = {
  '.claude/claire.yaml': 'gate: { obligations: { tests: true } }\n',
  '.gitignore': '*.log\nout/\n',
  'a.ts': 'a\n',
  'src/b.ts': 'b\n',
  'src/c.ts': 'c\n',
};

export type Versioning = 'committed' | 'before the first commit' | 'without git';

export function withProject(versioning: Versioning, use: (layout: Layout) => Promise<void> | void) {
  const files = new Map(Object.entries(FILES).map(([name, text]) => [name, { text }]));
  return withLayout(files, 'project', async (layout) => {
    if (versioning === 'committed') commitAll(layout.project);
    if (versioning === 'without git') rmSync(join(layout.project, '.git'), { recursive: true });
    vi.stubEnv('HOME', layout.home);
    vi.stubEnv('CLAUDE_CONFIG_DIR', layout.userFolder);
    vi.stubEnv('CLAIRE_HOME', undefined);
    try {
      await use(layout);
    } finally {
      vi.unstubAllEnvs();
    }
  });
}

/** Stands in for the start of a hook's process, which outlasts a tick of the disk's clock. */
const startUp = () => sleep(25);

export function tracked(layout: Layout, sessionId = 'one') {
  const { project } = layout;
  const send = async (step: Step, fields: Record<string, unknown>) =>
    step({ event: '', sessionId, cwd: project, project, fields }, await loadSettings(project));

  /** Sends the first event of a call, and gives a function that sends the last. */
  async function begin(input: object) {
    const call = { tool_input: input, tool_use_id: randomUUID() };
    await startUp();
    await send(trackBeforeCall, call);
    return (fields: object = {}) => send(trackAfterCall, { ...call, ...fields });
  }

  return {
    begin,
    async bash(command: string) {
      const end = await begin({ command });
      runShell(layout, command);
      await end();
    },
    async write(name: string, text: string) {
      const path = join(project, name);
      const end = await begin({ file_path: path });
      const originalFile = existsSync(path) ? readFileSync(path, 'utf8') : '';
      writeAtomically(path, text);
      await end({ tool_response: { originalFile } });
    },
    stop: (...running: string[]) =>
      send(trackAtStop, { background_tasks: running.map((id) => ({ id, status: 'running' })) }),
    changes: () => changesIn(layout, sessionId),
  };
}

export function changesIn({ project }: Layout, sessionId = 'one') {
  return conversationChanges(sessionId, project).map(
    ({ path, status, authored }) =>
      `${status} ${portablePath(project, path)}${authored ? '' : ' by git'}`,
  );
}
