// Workflow commands, which GitHub Actions shows as annotations on the changed lines.
import { visible } from '../../syntax/terminal.ts';
import { repositoryRoot } from '../../workspace/git/repository.ts';
import { portablePath } from '../../workspace/paths.ts';
import { listedFindings, type Reporter } from './reporter.ts';
import { summaryLines } from './summary.ts';

const COMMANDS = { error: 'error', warning: 'warning', suggestion: 'notice' };

export const github: Reporter = (report, options) => {
  // GitHub places an annotation by its path in the repository, wherever the step ran.
  const root = repositoryRoot(options.cwd) ?? options.cwd;
  const annotations = listedFindings(report, options).map(
    ({ severity, rule, path, line, column, message }) => {
      const file = portablePath(root, path);
      // GitHub keeps ten annotations of each severity, and its log shows only their text.
      const text = escapeData(`${message} (${file}:${line}, ${rule})`);
      return `::${COMMANDS[severity]} file=${escapeProperty(file)},line=${line},col=${column},title=${rule}::${text}`;
    },
  );
  const gaps = (report.gaps ?? []).map((gap) => `::error title=Incomplete::${escapeData(gap)}`);
  return [...gaps, ...annotations, ...summaryLines(report, root), ''].join('\n');
};

function escapeData(text: string): string {
  return visible(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function escapeProperty(text: string): string {
  return escapeData(text).replace(/[:,]/g, encodeURIComponent);
}
