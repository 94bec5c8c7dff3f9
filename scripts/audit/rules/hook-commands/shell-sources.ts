// The shell scripts that commands run, for the rules that read their syntax.
import { parseShell } from '../../../syntax/shell.ts';
import type { SourceFile } from '../../../workspace/disk.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { hasShebang } from '../../../workspace/script-files/script-file.ts';
import type { LaunchedScript } from '../../subjects/launches.ts';

export const parsedShellFile = memoize((file: SourceFile) => parseShell(file.text));

/** The shell that reads the script. Without a "#!" line it is the one that runs the command. */
export function shellOf({
  launch,
  file,
  interpreter,
  language,
}: LaunchedScript): string | undefined {
  // Windows line ends are a fault of their own.
  if (!file || language !== 'shell' || file.text.includes('\r\n')) return undefined;
  if (interpreter === 'source' || interpreter === '.') return launch.shells.at(-1)?.program;
  if (interpreter !== undefined) return interpreter.slice(interpreter.lastIndexOf('/') + 1);
  if (!hasShebang(file)) return launch.shells.at(-1)?.program;
  return /^#!.*?\b((?:ba|da|z|k)?sh)\b/.exec(file.text)?.[1];
}
