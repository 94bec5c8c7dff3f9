import { portablePath } from '../../workspace/paths.ts';
import type { Step } from '../step.ts';

const MAX_LISTED = 5;

export const configFaults: Step = async (_, { root, faults }) => {
  if (faults.length === 0) return undefined;
  const { printable } = await import('../../syntax/terminal.ts');
  const lines = faults
    .slice(0, MAX_LISTED)
    .map(({ path, line, message }) => printable(`${portablePath(root, path)}:${line} ${message}`));
  const more = faults.length > MAX_LISTED ? ['`claire status` lists the others.'] : [];
  return { tellOnce: [['claire cannot use all of its settings.', ...lines, ...more].join('\n')] };
};
