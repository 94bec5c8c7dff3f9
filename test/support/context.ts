import { join } from 'node:path';
import { measureContext } from '../../scripts/context/measure.ts';
import type { Layout } from './layout.ts';

/** Both count from the project. */
export interface Visit {
  from?: string;
  reading?: string;
}

/** The managed folder is `~/managed`. */
export function contextOf(
  { project, home, userFolder }: Layout,
  { from = '.', reading }: Visit = {},
) {
  return measureContext({
    folder: join(project, from),
    reading: reading && join(project, reading),
    home,
    userFolder,
    managedFolder: join(home, 'managed'),
  });
}

export const scoped = (paths: string, body = 'Rule') => `---\npaths: "${paths}"\n---\n${body}\n`;

export const skill = (description: string, more = '') =>
  `---\ndescription: ${description}\n${more}---\nBody\n`;

export const agent = (name: string, description = 'Helps.') =>
  `---\nname: ${name}\ndescription: ${description}\ntools: Read, Bash\n---\nBody\n`;
