import type { Fields } from '../host/hook-json.ts';

/** The event to raise. Whatever is left out gets a realistic default. */
export interface Occasion {
  event: string;
  tool?: string | undefined;
  input?: Fields | undefined;
  /** The value that matchers are compared with, such as `compact` on SessionStart. */
  match?: string | undefined;
  /** Laid over the payload. A key may be a path with dots. */
  fields?: Fields;
}

/** The session in which it is raised. Paths are absolute. */
export interface Place {
  project: string;
  userFolder: string;
  managedFolder: string;
  pluginFolders?: string[];
  /** A skill or command that is active. */
  skill?: string | undefined;
  /** The subagent in which the event takes place. */
  agent?: string | undefined;
  env: NodeJS.ProcessEnv;
}

export interface ReplayRequest extends Occasion, Place {
  dryRun?: boolean;
  sendHttp?: boolean;
}
