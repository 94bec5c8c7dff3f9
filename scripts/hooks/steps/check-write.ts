import { userConfigFolder } from '../../workspace/config/config-folder.ts';
import { writeLedger } from '../../write-check/records.ts';
import { mayBeConfiguration } from '../../write-check/relevance.ts';
import { textBefore, writtenPath } from '../payload.ts';
import type { Step } from '../step.ts';

export const checkWrite: Step = async (payload) => {
  const { sessionId, cwd, project } = payload;
  const path = writtenPath(payload);
  if (path === undefined || !mayBeConfiguration(path, project, userConfigFolder()))
    return undefined;

  const original = textBefore(payload);
  const { checkEdit } = await import('../../write-check/index.ts');
  return { context: checkEdit({ path, original }, writeLedger(sessionId), cwd) };
};
