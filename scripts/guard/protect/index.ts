import type { Policy } from '../policy.ts';
import { fileChangesOf } from '../writes/file-changes.ts';

export const protect: Policy = async (call, settings) => {
  if (settings.protect.length === 0) return [];
  const changes = call.invocations.flatMap(fileChangesOf);
  if (changes.length === 0 && !call.write) return [];
  const { protectedFileObjections } = await import('./objections.ts');
  return protectedFileObjections(call, changes, settings.protect);
};
