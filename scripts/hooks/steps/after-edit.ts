import { objectOf, writtenPath } from '../payload.ts';
import type { Step } from '../step.ts';

export const afterEdit: Step = async (payload, settings) => {
  const path = writtenPath(payload);
  if (path === undefined || settings.afterEdit.length === 0) return undefined;

  const { targetOf } = await import('../../gate/after-edit/target.ts');
  const target = targetOf(path, settings);
  if (!target) return undefined;

  const { runSteps } = await import('../../gate/after-edit/after-edit.ts');
  const { tool_input: input, tool_response: response } = payload.fields;
  const call = { input: objectOf(input), response: objectOf(response) };
  const { forClaude, forUser, decision } = await runSteps(target, call);
  return { context: forClaude, tellOnce: forUser, decision: { hook: 'afterEdit', ...decision } };
};
