// Configuration that is read as text: programs, which must never be run, and INI files.
import { literal, type Value } from './setting.ts';

const STRING_OR_COMMENT =
  /"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|`[^`]*`?|\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)/g;

export function withoutComments(program: string): string {
  return program.replace(STRING_OR_COMMENT, (found) => (found.startsWith('/') ? '' : found));
}

/** The program without the objects that a `files` key confines to a part of the project. */
export function withoutScopedObjects(program: string): string {
  const open: string[] = [];
  let own = '';
  let kept = '';
  const keptAbove: string[] = [];
  for (const piece of program.match(/"[^"\n]*"|'[^'\n]*'|[{}]|[^{}"']+|["']/g) ?? []) {
    if (piece === '{') {
      open.push(own);
      keptAbove.push(kept);
      [own, kept] = ['', ''];
    } else if (piece === '}') {
      kept = (keptAbove.pop() ?? '') + (isScoped(own) ? '' : `{${kept}}`);
      own = open.pop() ?? '';
    } else [own, kept] = [own + piece, kept + piece];
  }
  return kept;
}

function isScoped(object: string): boolean {
  const files = /\bfiles["']?: ?(\[[^\]]{0,500}\]|[^,]{0,200})/.exec(object)?.[1];
  if (files === undefined) return false;
  const patterns = files.match(/["'][^"']+["']/g) ?? [];
  return !patterns.some((pattern) =>
    /^.(?:(?:src\/)?\*\*\/)?\*\.(?:\{[\w,]+\}|[jt]s).$/.test(pattern),
  );
}

export function iniSections(text: string): Map<string, Map<string, Value>> {
  const sections = new Map<string, Map<string, Value>>();
  let current = new Map<string, Value>();
  for (const line of text.split('\n').map((each) => each.trim())) {
    const equals = line.indexOf('=');
    if (line.startsWith('[') && line.endsWith(']')) {
      current = sections.get(line.slice(1, -1)) ?? new Map<string, Value>();
      sections.set(line.slice(1, -1), current);
    } else if (equals > 0)
      current.set(line.slice(0, equals).trim(), literal(line.slice(equals + 1).trim()));
  }
  return sections;
}
