import { isUtf16 } from '../syntax/encoding.ts';
import type { Disk } from './disk.ts';

export type ScriptFault = 'missing' | 'not-executable' | 'crlf-shebang' | 'hidden-shebang';

/** Why a script cannot start. Handed to an interpreter, it only has to exist. */
export function scriptFault(
  disk: Disk,
  path: string,
  runDirectly: boolean,
): ScriptFault | undefined {
  const kind = disk.kind(path);
  if (kind === 'missing' || kind === 'dangling-link') return 'missing';
  if (!runDirectly) return undefined;
  if (disk.isExecutable(path) === false) return 'not-executable';
  const file = disk.text(path);
  if (!file?.text.startsWith('#!')) return undefined;
  if (file.bom || isUtf16(file.encoding)) return 'hidden-shebang';
  return /^[^\n]*\r\n/.test(file.text) ? 'crlf-shebang' : undefined;
}
