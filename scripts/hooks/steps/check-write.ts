import { userConfigFolder } from '../../workspace/config-folder.ts';
import { writeLedger } from '../../write-check/records.ts';
import { mayBeConfiguration } from '../../write-check/relevance.ts';
import { objectOf, writtenPath } from '../payload.ts';
import type { Step } from '../step.ts';

export const checkWrite: Step = async (payload) => {
  const { sessionId, cwd, project, fields } = payload;
  const path = writtenPath(payload);
  if (path === undefined || !mayBeConfiguration(path, project, userConfigFolder()))
    return undefined;

  const original = textBefore(objectOf(fields.tool_response));
  const { checkEdit } = await import('../../write-check/index.ts');
  return { context: checkEdit({ path, original }, writeLedger(sessionId), cwd) };
};

function textBefore({ type, originalFile }: Record<string, unknown>): string | null | undefined {
  // Edit creates files too, and then reports an empty original.
  if (type === 'create' || originalFile === '') return null;
  return typeof originalFile === 'string' ? originalFile : undefined;
}
