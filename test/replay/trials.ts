import type { Case } from '../../scripts/dev/cases.ts';
import { inProject } from '../support/cli.ts';
import { replayIn, type Trial } from '../support/replay.ts';

export const PROJECT = '.claude/settings.json';
export const PRE = { event: 'PreToolUse' };

export const tried = (files: Case['files'], trial: Trial) =>
  inProject(files, (layout) => replayIn(layout, trial));
