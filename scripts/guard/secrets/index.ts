import type { Policy } from '../policy.ts';
import { fileChangesOf } from '../writes/file-changes.ts';

/** Text without a word this long holds no credential, and is not worth loading the scanner for. */
const LONG_WORD = /\S{12}/;

export const secrets: Policy = async (call, settings) => {
  if (!settings.secrets) return [];
  const changes = call.invocations
    .flatMap(fileChangesOf)
    .filter((change) => change.kind === 'write' && LONG_WORD.test(change.text ?? ''));
  if (changes.length === 0 && !LONG_WORD.test(call.write?.added ?? '')) return [];
  const { credentialObjections } = await import('./objections.ts');
  return credentialObjections(call, changes);
};
