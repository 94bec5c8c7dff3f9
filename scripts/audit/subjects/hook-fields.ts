// Reads of fields that a hook's payload does not have.
import { COMMON_PAYLOAD_FIELDS, HOOK_EVENTS, isToolEvent } from '../../host/hook-events.ts';
import { listedNames, matchesEverything } from '../../host/hook-matcher.ts';
import { fieldMistakenAs, isExitCodeName, TOOL_INPUT_FIELDS } from '../../host/hook-payload.ts';
import { RETIRED_TOOLS } from '../../host/tools.ts';
import { textAt, uncommented, type FieldRead, type Program } from '../../syntax/program/program.ts';
import { lineAround } from '../../syntax/span.ts';
import { nearestName, respelling } from '../../syntax/spelling.ts';
import { stringAt } from '../../syntax/tree.ts';
import type { Setup } from '../../workspace/discovery/setup.ts';
import { memoize } from '../../workspace/memoize.ts';
import type { Run } from './hook-runs.ts';
import { eventsOf, hookScripts, isMultiPurpose, type HookScript } from './hook-scripts.ts';

export interface AbsentField {
  script: HookScript;
  read: FieldRead;
  /** The events or tools whose payload lacks it. */
  owners: string[];
  /** The path of the field that holds the value, where there is one. */
  wanted: string[] | undefined;
  /** It is one of several alternatives, and another of them is a real field. */
  hasAlternative: boolean;
  /** The script reads real fields too. */
  readsRealField: boolean;
}

const CHAIN_LENGTH = 200;
const EITHER = /^[^\n;]*(\|\||\?\?|\/\/| or )[^\n;]*$|^, *\w+\.get\($/;
const AFTER_VARIABLE = /[=:] [a-z_][\w.]*(?:\s+(?:or|\|\||\?\?) [\w.()[\]"']*)+$/;

export const absentFields = memoize((setup: Setup): AbsentField[] =>
  hookScripts(setup).flatMap((script) => {
    const { program, runs } = script;
    if (program.fields.length === 0 || !runs.every(({ getsPayload }) => getsPayload)) return [];
    const absent = program.fields.flatMap((read) => {
      const absence = absenceOf(script, read);
      return absence ? [{ script, read, ...absence }] : [];
    });
    const real = program.fields.filter((read) => !absent.some((each) => each.read === read));
    const faulty = absent
      .map((each) => ({
        ...each,
        hasAlternative: real.some((other) => areAlternatives(program, each.read, other)),
        readsRealField: real.length > 0,
      }))
      .filter((each) => !isFallback(each, real) && !backsUpArgument(each));
    // Guesses at a field come in bunches, and one finding says it.
    const guess = faulty.find(({ wanted }) => !wanted);
    return faulty.filter((each) => each.wanted ?? each === guess);
  }),
);

/** Whether two reads are in one statement, with `||`, `??`, `//` or `or` between them. */
export function areAlternatives({ source }: Program, read: FieldRead, other: FieldRead): boolean {
  const [first, second] = read.span.start < other.span.start ? [read, other] : [other, read];
  const between = source.slice(first.span.end, second.span.start);
  const isParent = other.path.length < read.path.length || other.path.join() === 'tool_input';
  return !isParent && between.length < CHAIN_LENGTH && EITHER.test(between);
}

/** Beside the real field, another name is harmless. */
function isFallback(
  { script: { program }, read, wanted, hasAlternative }: AbsentField,
  real: FieldRead[],
): boolean {
  if (!wanted) return hasAlternative;
  if (real.some(({ path }) => path.join('.') === wanted.join('.'))) return true;
  // The real name may be looked up in a way that is not followed.
  const key = wanted.find((name) => !read.path.includes(name)) ?? '';
  const isFollowed = program.fields.some(({ path }) => path.includes(key));
  // As in `inner.get("command") or data.get("command")`, where `inner` is not known.
  const line = textAt(program, lineAround(program.source, read.span.start));
  const betweenRepeats = line.split(textAt(program, read.span)).slice(1, -1);
  if (isFollowed && betweenRepeats.some((text) => EITHER.test(text))) return true;
  return !isFollowed && new RegExp(`(?<!\\.get\\()["']${key}["'](?!:)`).test(uncommented(program));
}

/** In `chosen or data.get("x")`, the value may always come from the hook's own arguments. */
function backsUpArgument({ script: { program, runs }, read: { span } }: AbsentField): boolean {
  const lead = program.source.slice(Math.max(0, span.start - CHAIN_LENGTH), span.start);
  return runs.every(({ hasArguments }) => hasArguments) && AFTER_VARIABLE.test(lead);
}

type Absence = Pick<AbsentField, 'owners' | 'wanted'>;

function absenceOf(script: HookScript, { path }: FieldRead): Absence | undefined {
  const [top = '', key, deeper] = path;
  if (key === undefined) return absenceAtTop(script, top);
  const tools = deeper === undefined ? toolsOf(script) : undefined;
  if (top === 'tool_input') return tools && absenceInInput(script, key, tools);
  const isExitCode = top === 'tool_response' && isExitCodeName(key) && tools?.includes('Bash');
  return isExitCode ? { owners: ['Bash'], wanted: undefined } : undefined;
}

function absenceInInput(
  { program }: HookScript,
  key: string,
  tools: string[],
): Absence | undefined {
  const fields = inputFieldsOf(tools);
  if (fields.includes(key)) return undefined;
  const wanted = meant(key, fields);
  if (wanted && !isOtherToolsField(key)) return { owners: tools, wanted: ['tool_input', wanted] };
  // Code for tools that the matcher leaves out is idle, not wrong.
  const readsReal = program.fields.some(
    ({ path: [top, other = ''] }) => top === 'tool_input' && fields.includes(other),
  );
  const tellsTools = program.fields.some(({ path: [top] }) => top === 'tool_name');
  if (readsReal && (tellsTools || !wanted)) return undefined;
  return { owners: tools, wanted: wanted ? ['tool_input', wanted] : undefined };
}

function absenceAtTop(script: HookScript, name: string): Absence | undefined {
  const owners = eventsOf(script);
  const lists = owners.map((event) => HOOK_EVENTS.get(event)?.fields);
  const fields = [...COMMON_PAYLOAD_FIELDS, ...lists.flatMap((list) => list ?? [])];
  if (lists.includes(undefined) || fields.includes(name)) return undefined;
  const isOtherEvents = [...HOOK_EVENTS.values()].some((facts) => facts.fields?.includes(name));
  const nested = owners.every(isToolEvent) ? nestedField(script, name) : undefined;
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
    if (matchesEverything(matcher)) return compared.length > 0 ? compared : [matcher];
    // `^(Edit|Write)$` is as good as a list.
    return listedNames(matcher.replace(/^\^?\(?|\)?\$?$/g, '')).map(({ text }) => text);
  };
  const names = runs.filter(({ event }) => isToolEvent(event)).flatMap(namedBy);
  const tools = [...new Set(names)].filter((name) => !RETIRED_TOOLS.has(name));
  return tools.length > 0 && tools.every((tool) => TOOL_INPUT_FIELDS.has(tool)) ? tools : undefined;
}
