// Reads of fields that a hook's payload does not have.
import { COMMON_PAYLOAD_FIELDS, HOOK_EVENTS, isToolEvent } from '../../host/hook-events.ts';
import { fieldMistakenAs, isExitCodeName, TOOL_INPUT_FIELDS } from '../../host/hook-payload.ts';
import { RETIRED_TOOLS } from '../../host/tools.ts';
import type { FieldRead } from '../../syntax/program/program.ts';
import { nearestName, respelling } from '../../syntax/spelling.ts';
import { stringAt } from '../../syntax/tree.ts';
import type { Setup } from '../../workspace/discovery/setup.ts';
import { memoize } from '../memoize.ts';
import type { Run } from './hook-runs.ts';
import { eventsOf, hookScripts, isMultiPurpose, type HookScript } from './hook-scripts.ts';

export interface AbsentField {
  script: HookScript;
  read: FieldRead;
  /** The events or tools whose payload lacks it. */
  owners: string[];
  /** The path of the field that holds the value, where there is one. */
  wanted: string[] | undefined;
}

export const absentFields = memoize((setup: Setup): AbsentField[] =>
  hookScripts(setup).flatMap((script) => {
    const { program, runs } = script;
    if (program.fields.length === 0 || !runs.every(({ getsPayload }) => getsPayload)) return [];
    const paths = new Set(program.fields.map(({ path }) => path.join('.')));
    const reported = new Set<string>();
    return program.fields.flatMap((read) => {
      const absent = absenceOf(script, read);
      // Beside the real field, another name is a harmless fallback.
      if (!absent || paths.has(absent.wanted?.join('.') ?? '')) return [];
      const key = read.path.join('.');
      if (reported.has(key) && !absent.wanted) return [];
      reported.add(key);
      return [{ script, read, ...absent }];
    });
  }),
);

type Absence = Pick<AbsentField, 'owners' | 'wanted'>;

function absenceOf(script: HookScript, { path }: FieldRead): Absence | undefined {
  const [top = '', key, deeper] = path;
  if (key === undefined) return absenceAtTop(script, top);
  const tools = toolsOf(script);
  if (deeper !== undefined) return undefined;
  if (top === 'tool_response' && isExitCodeName(key) && tools?.includes('Bash')) {
    return { owners: ['Bash'], wanted: undefined };
  }
  if (top !== 'tool_input' || !tools) return undefined;
  const fields = inputFieldsOf(tools);
  if (fields.includes(key)) return undefined;
  const wanted = meant(key, fields);
  // Code for tools that the matcher leaves out is idle, not wrong.
  const isIdle = script.program.fields.some(
    ({ path: [first, other = ''] }) => first === top && fields.includes(other),
  );
  if (wanted && !isOtherToolsField(key)) return { owners: tools, wanted: [top, wanted] };
  const namesTools = script.program.fields.some(({ path: [first] }) => first === 'tool_name');
  if (namesTools && isIdle) return undefined;
  return wanted || !isIdle
    ? { owners: tools, wanted: wanted ? [top, wanted] : undefined }
    : undefined;
}

function absenceAtTop(script: HookScript, name: string): Absence | undefined {
  const owners = eventsOf(script);
  const lists = owners.map((event) => HOOK_EVENTS.get(event)?.fields);
  const fields = [...COMMON_PAYLOAD_FIELDS, ...lists.flatMap((list) => list ?? [])];
  if (lists.includes(undefined) || fields.includes(name)) return undefined;
  const isOtherEvents = [...HOOK_EVENTS.values()].some((facts) => facts.fields?.includes(name));
  const nested = owners.some(isToolEvent) ? nestedField(script, name) : undefined;
  if (nested) return { owners, wanted: ['tool_input', nested] };
  if (isOtherEvents && isMultiPurpose(script)) return undefined;
  const wanted = meant(name, fields);
  return { owners, wanted: wanted ? [wanted] : undefined };
}

/** The key of `tool_input` that a top-level name stands for. */
function nestedField(script: HookScript, name: string): string | undefined {
  const tools = toolsOf(script);
  const fields = tools ? inputFieldsOf(tools) : ['file_path', 'command', 'content'];
  return fields.includes(name) ? name : meant(name, fields);
}

function meant(name: string, fields: string[]): string | undefined {
  return fieldMistakenAs(name, fields) ?? respelling(name, fields) ?? nearestName(name, fields);
}

function inputFieldsOf(tools: string[]): string[] {
  return tools.flatMap((tool) => TOOL_INPUT_FIELDS.get(tool) ?? []);
}

function isOtherToolsField(key: string): boolean {
  return inputFieldsOf([...TOOL_INPUT_FIELDS.keys()]).includes(key);
}

/** The tools that the script sees, when the input of each is known. */
function toolsOf({ runs, program }: HookScript): string[] | undefined {
  const compared = program.comparisons
    .filter(({ path }) => path.join('.') === 'tool_name')
    .map(({ value }) => value);
  const namedBy = ({ hook }: Run): string[] => {
    const matcher = stringAt(hook.handler.group, 'matcher')?.value ?? '';
    if (!/^(\.?\*)?$/.test(matcher)) return matcher.replace(/^\^?\(?|\)?\$?$/g, '').split(/[|,]/);
    return compared.length > 0 ? compared : [matcher];
  };
  const names = runs.filter(({ event }) => isToolEvent(event)).flatMap(namedBy);
  const tools = [...new Set(names.map((name) => name.trim()))].filter(
    (name) => !RETIRED_TOOLS.has(name),
  );
  return tools.length > 0 && tools.every((tool) => TOOL_INPUT_FIELDS.has(tool)) ? tools : undefined;
}
