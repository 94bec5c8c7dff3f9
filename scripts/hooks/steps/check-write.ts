import { resolve } from 'node:path';
import { userConfigFolder } from '../workspace/config-folder.ts';
import { writeLedger } from '../write-check/records.ts';
import { mayBeConfiguration } from '../write-check/relevance.ts';
import { objectOf, type Answer, type Payload } from './payload.ts';

export async function postToolUse({ sessionId, cwd, project, fields }: Payload): Promise<Answer> {
  const written = objectOf(fields.tool_input).file_path;
  if (typeof written !== 'string') return undefined;
  const path = resolve(cwd, written);
  if (!mayBeConfiguration(path, project, userConfigFolder())) return undefined;

  const original = textBefore(objectOf(fields.tool_response));
  const { checkEdit } = await import('../write-check/index.ts');
  const additionalContext = checkEdit({ path, original }, writeLedger(sessionId), cwd);
  if (additionalContext === undefined) return undefined;
  return { hookSpecificOutput: { hookEventName: 'PostToolUse', additionalContext } };
}

function textBefore({ type, originalFile }: Record<string, unknown>): string | null | undefined {
  // Edit creates files too, and then reports an empty original.
  if (type === 'create' || originalFile === '') return null;
  return typeof originalFile === 'string' ? originalFile : undefined;
}
