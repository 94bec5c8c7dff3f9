import { targetsOf } from '../../../memory/optimize/targets.ts';
import { userConfigFolder } from '../../../workspace/config/config-folder.ts';
import { defineCommand, FORMAT_FLAG } from '../../command.ts';
import { print, printJson } from '../../output.ts';
import { reportOn } from './optimize-report.ts';
import { reportText } from './optimize-text.ts';

export default defineCommand({
  name: 'memory optimize',
  operands: '[file...]',
  summary: 'Shows, line by line, what CLAUDE.md could do without. Changes nothing.',
  progress: 'Weighing each line',
  flags: { format: FORMAT_FLAG },
  examples: ['claire memory optimize', 'claire memory optimize AGENTS.md --format json'],
  run(names, { format }) {
    const report = reportOn(targetsOf(names, process.cwd(), userConfigFolder()));
    if (format === 'json') printJson(report);
    else print(reportText(report));
    return 0;
  },
});
