// What a call of each tool, and its result, usually looks like.
import { resolve } from 'node:path';
import type { Fields } from '../host/hook-json.ts';
import { isMcpName } from '../host/tools.ts';

const FILE = 'example.txt';
const SHELL = { command: 'echo hello', description: 'Print a greeting' };

const INPUTS: ReadonlyMap<string, Fields> = new Map<string, Fields>([
  ['Bash', SHELL],
  ['PowerShell', SHELL],
  ['Read', { file_path: FILE }],
  ['Write', { file_path: FILE, content: 'hello\n' }],
  ['Edit', { file_path: FILE, old_string: 'hello', new_string: 'goodbye', replace_all: false }],
  ['NotebookEdit', { notebook_path: 'example.ipynb', cell_id: 'c1', new_source: 'print(1)' }],
  ['Glob', { pattern: '**/*.md' }],
  ['Grep', { pattern: 'hello' }],
  ['WebFetch', { url: 'https://example.com/', prompt: 'Summarise the page.' }],
  ['WebSearch', { query: 'hello' }],
  ['Agent', { description: 'Look', prompt: 'Look around.', subagent_type: 'general-purpose' }],
  ['Skill', { skill: 'example' }],
  ['ExitPlanMode', { plan: '1. Make the change.' }],
  ['TodoWrite', { todos: [] }],
]);

export function sampleFields(tool: string): string[] {
  return Object.keys(INPUTS.get(tool) ?? {});
}

/** Claude Code hands hooks absolute paths. */
export function toolInput(tool: string, given: Fields | undefined, cwd: string): Fields {
  const input = { ...INPUTS.get(tool), ...given };
  // The sample's description would misdescribe any other command.
  if (given?.command !== undefined && given.description === undefined) delete input.description;
  for (const key of isMcpName(tool) ? [] : ['file_path', 'notebook_path']) {
    if (typeof input[key] === 'string') input[key] = resolve(cwd, input[key]);
  }
  return input;
}

export function toolResponse(tool: string, input: Fields): unknown {
  const { file_path: filePath, content, old_string: oldString, new_string: newString } = input;
  switch (tool) {
    case 'Bash':
    case 'PowerShell':
      return { stdout: '', stderr: '', interrupted: false, isImage: false };
    case 'Write':
      return { type: 'create', filePath, content, structuredPatch: [], originalFile: null };
    case 'Edit':
      return { filePath, oldString, newString, originalFile: oldString, structuredPatch: [] };
    case 'Read':
      return { type: 'text', file: { filePath, content: '', numLines: 0, startLine: 1 } };
    default:
      return isMcpName(tool) ? [{ type: 'text', text: 'ok' }] : {};
  }
}
