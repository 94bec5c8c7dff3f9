import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { TASK_MARKER } from '../../../gate/marker-path.ts';
import { waiversIn } from '../../../gate/obligations/waivers.ts';
import { reviewsIn } from '../../../gate/reviews/reviews.ts';
import { statusOf } from '../../../status/status.ts';
import { tallyOf } from '../../../task/tally.ts';
import { projectConfigPath } from '../../../workspace/config/config-path.ts';
import { loadSettings } from '../../../workspace/config/load-settings.ts';
import type { Settings } from '../../../workspace/config/settings.ts';
import { portablePath } from '../../../workspace/paths.ts';
import { isSwitchedOn } from '../../../write-check/switch.ts';
import { defineCommand, FORMAT_FLAG } from '../../command.ts';
import { print, printJson } from '../../output.ts';
import { describeStatus, type StatusReport } from './text.ts';

export default defineCommand({
  name: 'status',
  operands: '',
  maxOperands: 0,
  summary: 'Says what is on in this project, what is trusted, and what the hooks last decided.',
  flags: { format: FORMAT_FLAG },
  examples: ['claire status', 'claire status --format json'],
  async run(_, { format }) {
    const report = reportOn(await loadSettings(process.cwd()));
    if (format === 'json') printJson({ version: 1, ...report });
    else print(describeStatus(report));
    return report.faults.length > 0 ? 1 : 0;
  },
});

function reportOn(settings: Settings): StatusReport {
  const { root } = settings;
  const cwd = process.cwd();
  return {
    ...statusOf(settings, cwd),
    auditOnWrite: isSwitchedOn(projectConfigPath(root)),
    taskMarker: existsSync(join(root, TASK_MARKER)),
    tasks: tallyOf(cwd),
    waivers: waiversIn(root).map(({ path, kind, reason, at }) => ({
      file: portablePath(cwd, path),
      kind,
      reason,
      at,
    })),
    reviewNotes: reviewsIn(root).map(({ note }) => note),
  };
}
