// Edits to a command that lies inside a JSON or YAML string.
import type { Span } from '../../../syntax/span.ts';
import { replace, setString, type Fix } from '../../fix.ts';
import type { Launch, LaunchedScript } from '../../subjects/launches.ts';

/** Puts `code` in the place of a part of the command, escaped as the string around it requires. */
export function rewrite(
  { file, node }: Pick<Launch, 'file' | 'node'>,
  at: Span,
  code: string,
): Fix {
  const opener = node && file.text.charAt(node.span.start);
  if (!node || opener === '|' || opener === '>') return replace(file, at, code);
  if (opener === '"') return replace(file, at, JSON.stringify(code).slice(1, -1));
  if (opener === "'") return replace(file, at, code.replaceAll("'", "''"));
  const whole =
    file.text.slice(node.span.start, at.start) + code + file.text.slice(at.end, node.span.end);
  return replace(file, node.span, `'${whole.replaceAll("'", "''")}'`);
}

/** Names the script by another path. Inside `bash -c` the right quotes are too hard to tell. */
export function repoint(script: LaunchedScript, path: string, at = script.at): Fix | undefined {
  const { launch, command } = script;
  const inner = launch.shells.slice(launch.isExecForm ? 0 : 1);
  if (inner.some((shell) => shell.script.commands.includes(command))) return undefined;
  return launch.isExecForm
    ? setString(launch.file, { span: at }, path)
    : rewrite(launch, at, `"${path}"`);
}

/** Replaces a relative path, unless a `cd` or a second use of it would still depend on the directory. */
export function anchor(script: LaunchedScript, path: string): Fix | undefined {
  const staysRelative = script.launch.shells.some(
    ({ text }) => /\b(cd|pushd)\s/.test(text) || text.split(script.word.value).length > 2,
  );
  return staysRelative ? undefined : repoint(script, path);
}
