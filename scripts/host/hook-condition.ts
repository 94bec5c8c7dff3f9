// Whether a handler's `if` lets it run for a tool call.
import { isAbsolute, parse, relative, resolve, sep } from 'node:path';
import ignore from 'ignore';
import type { ShellWord } from '../syntax/shell-words.ts';
import { parseShell } from '../syntax/shell.ts';
import { isWholeTool, matchesBashCommand, parsePermissionRule } from './permission-rule.ts';
import { TOOL_ALIASES } from './tools.ts';

export interface ToolCall {
  tool: string;
  input: Record<string, unknown>;
}

export interface Folders {
  cwd: string;
  project: string;
  home: string;
}

/** Programs that only start another, with their options. A pattern also sees the one that they start. */
const WRAPPERS =
  /^(?:(?:timeout|time|nice|nohup|stdbuf|command|builtin|noglob|env|sudo)(?: (?:-\S*|\w+=\S*|\d\S*))* |xargs (?!-))+/;

/** Undefined where it is not known how Claude Code reads the pattern or the call. */
export function conditionHolds(
  condition: string,
  { tool, input }: ToolCall,
  folders: Folders,
): boolean | undefined {
  const rule = parsePermissionRule(condition);
  if (!rule.wellFormed || (TOOL_ALIASES.get(rule.tool) ?? rule.tool) !== tool) return false;
  if (rule.content === undefined || isWholeTool(rule)) return true;
  const path = input.file_path ?? input.notebook_path;
  if (tool === 'Bash') return matchesLine(rule.content, String(input.command));
  if (/^(Read|Edit|Write|NotebookEdit)$/.test(tool) && typeof path === 'string') {
    return matchesPath(rule.content, resolve(folders.cwd, path), folders);
  }
  return undefined;
}

function matchesLine(pattern: string, line: string): boolean | undefined {
  const { commands, variables, faults, excess } = parseShell(line);
  const forms = commands
    .map(({ words }) => words.map(({ value }) => value).join(' '))
    .flatMap((command) => [command, command.replace(WRAPPERS, '')]);
  if (forms.some((form) => matchesBashCommand(pattern, form))) return true;
  // Claude Code runs the hook for a line that it cannot resolve, and which those are follows no known rule.
  if (excess || faults.length > 0 || variables.some(({ name }) => name !== 'HOME'))
    return undefined;
  if (!commands.some(({ substituted }) => substituted)) return false;

  const isSubstitution = ({ span }: ShellWord): boolean =>
    /^"?(\$\(|`)/.test(line.slice(span.start));
  if (commands.some(({ words }) => words.slice(0, 1).some(isSubstitution))) return undefined;
  const namesArguments = /\s/.test(pattern.replace(/[ :]?\*$/, ''));
  if (!namesArguments) return false;
  return commands.some(({ words }) => words.some(isSubstitution)) ? true : undefined;
}

function matchesPath(pattern: string, path: string, { cwd, project, home }: Folders): boolean {
  const isIn = (base: string, written: string, ignorecase = true): boolean => {
    const way = relative(base, path).split(sep).join('/');
    const isInside = !isAbsolute(way) && ignore.isPathValid(way);
    return isInside && ignore({ ignorecase }).add(written).ignores(way);
  };
  const top = parse(path).root;
  if (pattern.startsWith('//')) return isIn(top, pattern.slice(1));
  if (pattern.startsWith('~/')) return isIn(home, pattern.slice(1));
  if (pattern.startsWith('/')) return isIn(project, pattern);
  // A pattern without a folder reaches outside too, and there its letter case counts.
  const floats = !pattern.includes('/') || pattern.startsWith('**/');
  return isIn(cwd, pattern.replace(/^\.\//, '')) || (floats && isIn(top, pattern, false));
}
