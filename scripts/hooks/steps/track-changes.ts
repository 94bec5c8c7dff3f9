import { tracksChanges } from '../../workspace/config/settings.ts';
import { textBefore, writtenPath } from '../payload.ts';
import type { Step } from '../step.ts';

export const trackAfterCall: Step = async (payload, settings) => {
  const path = writtenPath(payload);
  if (!tracksChanges(settings) || path === undefined) return undefined;
  const { recordEdit } = await import('../../gate/changes/edits.ts');
  recordEdit(payload.sessionId, path, textBefore(payload));
  return undefined;
};
