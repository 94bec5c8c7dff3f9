import { describeFault } from '../../workspace/config/layer.ts';
import type { Step } from '../step.ts';

const MAX_LISTED = 5;

export const configFaults: Step = async (_, { root, faults }) => {
  if (faults.length === 0) return undefined;
  const { printable } = await import('../../syntax/terminal.ts');
  const { maskedFaults } = await import('../../secrets/masked-faults.ts');
  const lines = maskedFaults(faults.slice(0, MAX_LISTED)).map((fault) =>
    printable(describeFault(root, fault)),
  );
  const more = faults.length > MAX_LISTED ? ['`claire status` lists the others.'] : [];
  return { tellOnce: [['claire cannot use all of its settings.', ...lines, ...more].join('\n')] };
};
