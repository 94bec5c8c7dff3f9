import { nodeAt, stringAt, type DataNode, type StringNode } from '../../../syntax/tree.ts';
import type { SourceFile } from '../../../workspace/disk.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { intactPrompts } from '../../subjects/definitions.ts';

export interface AgentChoice {
  file: SourceFile;
  body: string;
  agent: StringNode;
  context: DataNode | undefined;
  /** There, `agent` with `subtask` does what `context: fork` does here. */
  isForOpenCode: boolean;
}

/** The skills and commands that name an agent to run in. */
export const agentChoices = memoize((setup: Setup): AgentChoice[] =>
  intactPrompts(setup).flatMap(({ file, frontmatter: { fields, bodyStart } }) => {
    const agent = stringAt(fields, 'agent');
    return agent?.value
      ? {
          file,
          body: file.text.slice(bodyStart),
          agent,
          context: nodeAt(fields, 'context'),
          isForOpenCode: nodeAt(fields, 'subtask') !== undefined,
        }
      : [];
  }),
);

export function forkedChoices(setup: Setup): AgentChoice[] {
  return agentChoices(setup).filter(({ context }) => stringAt(context)?.value === 'fork');
}
