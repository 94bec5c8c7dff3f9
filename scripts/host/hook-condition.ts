// Whether a handler's `if` lets it run for a tool call.
import { isAbsolute, relative, resolve, sep } from 'node:path';
import ignore from 'ignore';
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

/** Undefined where it is not known how the tool reads a pattern. */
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

function matchesLine(pattern: string, line: string): boolean {
  const { commands, variables, faults } = parseShell(line);
  // What cannot be told from the text counts as a match, so that a guard is not slipped past.
  if (faults.length > 0) return true;
  const isDynamic = variables.length > 0 || commands.some(({ substituted }) => substituted);
  const namesArguments = /\s/.test(pattern.replace(/[ :]?\*$/, ''));
  if (isDynamic && namesArguments) return true;
  return commands.some(({ words }) =>
    matchesBashCommand(pattern, words.map(({ value }) => value).join(' ')),
  );
}

function matchesPath(pattern: string, path: string, { cwd, project, home }: Folders): boolean {
  const isIn = (base: string, written: string): boolean => {
    const way = relative(base, path).split(sep).join('/');
    return !isAbsolute(way) && ignore.isPathValid(way) && ignore().add(written).ignores(way);
  };
  const top = resolve(path, '/');
  if (pattern.startsWith('//')) return isIn(top, pattern.slice(1));
  if (pattern.startsWith('~/')) return isIn(home, pattern.slice(1));
  if (pattern.startsWith('/')) return isIn(project, pattern);
  const floats = !pattern.includes('/') || pattern.startsWith('**/');
  return isIn(floats ? top : cwd, pattern.replace(/^\.\//, ''));
}
