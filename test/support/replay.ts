import { join } from 'node:path';
import { isolatedEnvironment } from '../../scripts/host/offline/session.ts';
import { replay } from '../../scripts/replay/replay.ts';
import type { ReplayRequest } from '../../scripts/replay/request.ts';
import type { Layout } from './layout.ts';

export type Trial = Pick<ReplayRequest, 'event'> & Partial<ReplayRequest>;

/** Raises an event in the layout's project. Its managed settings lie in `~/managed`. */
export function replayIn({ project, home, userFolder, root }: Layout, trial: Trial) {
  return replay({
    project,
    userFolder,
    managedFolder: join(home, 'managed'),
    pluginFolders: root === project || root === userFolder ? [] : [root],
    ...trial,
    env: { ...isolatedEnvironment(home), ...trial.env },
  });
}

/** The text of a settings or hooks file with one group. A string stands for a command handler. */
export function hooksJson(event: string, handlers: (string | object)[], rest: object = {}) {
  const hooks = handlers.map((handler) => ({
    type: 'command',
    ...(typeof handler === 'string' ? { command: handler } : handler),
  }));
  return JSON.stringify({ hooks: { [event]: [{ hooks }] }, ...rest });
}
