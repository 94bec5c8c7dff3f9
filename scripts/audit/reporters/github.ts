// Workflow commands, which GitHub Actions shows as annotations on the changed lines.
import { printable } from '../../syntax/terminal.ts';
import { repositoryRoot } from '../../workspace/git/repository.ts';
import { portablePath } from '../../workspace/paths.ts';
import { listedFindings, summaryLines, type Reporter } from './reporter.ts';

const COMMANDS = { error: 'error', warning: 'warning', suggestion: 'notice' };

export const github: Reporter = (report, options) => {
  // GitHub places an annotation by its path in the repository, wherever the step ran.
  const root = repositoryRoot(options.cwd) ?? options.cwd;
  const annotations = listedFindings(report, options).map(
    ({ severity, rule, path, line, column, message }) => {
      const file = escapeProperty(portablePath(root, path));
      return `::${COMMANDS[severity]} file=${file},line=${line},col=${column},title=${rule}::${escapeData(message)}`;
    },
  );
  return [...annotations, ...summaryLines(report, root), ''].join('\n');
};

function escapeData(text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function escapeProperty(text: string): string {
  return escapeData(text).replace(/[:,]/g, encodeURIComponent);
}
