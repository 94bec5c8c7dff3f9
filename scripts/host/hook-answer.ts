// What Claude Code makes of one hook's exit code and output.
import { isJsonObject } from '../syntax/json-object.ts';
import {
  isForOtherEvent,
  jsonIn,
  unreadKeys,
  whyDiscarded,
  type Fields,
  type HookJson,
} from './hook-json.ts';
import { isStopEvent, showsPlainStdout, SPECIFIC, takesAdditionalContext } from './hook-output.ts';
import { objectionOn, rulingIn, takesDecision, type Decision, type Ruling } from './hook-ruling.ts';

export interface HookOutput {
  exitCode: number;
  stdout: string;
  stderr: string;
}

export interface HookAnswer {
  decision?: Decision | undefined;
  /** `"continue": false`: Claude stops after this event. */
  halts?: boolean;
  updatedInput?: Fields | undefined;
  toModel: string[];
  toUser: string[];
  /** What has no effect, and why. */
  ignored: string[];
}

const MAX_CONTEXT = 10_000;
const PREVIEW = 2000;

/** A block on any other event is explained to the user alone. */
const TELLS_MODEL_WHY =
  /^(PreToolUse|PermissionRequest|PostToolUse(Failure)?|(Subagent)?Stop|Task\w+|TeammateIdle)$/;

/** Events that run their hooks for the side effects only. */
const UNHEARD = ['StopFailure', 'Notification', 'InstructionsLoaded', 'WorktreeRemove'];

export function readAnswer(event: string, output: HookOutput): HookAnswer {
  const { exitCode } = output;
  const [stdout, stderr] = [output.stdout.trim(), output.stderr.trim()];
  const answer: HookAnswer = { toModel: [], toUser: [], ignored: [] };
  if (UNHEARD.includes(event)) {
    if (stdout || stderr || exitCode !== 0)
      answer.ignored.push(`No output or exit code has any effect on ${event}.`);
    return answer;
  }
  if (event === 'WorktreeCreate') {
    if (exitCode === 0 && stdout) return answer;
    return { ...answer, decision: 'block', toUser: [stderr || 'The hook printed no path.'] };
  }

  const json = readStdout(event, stdout, exitCode, answer);
  const stated = json && rulingIn(event, json);
  const objection = exitCode === 2 ? objectionOn(event) : undefined;
  const isOverruled = objection !== undefined && stated?.decision !== objection;
  const ruling = isOverruled ? { decision: objection, reason: stderr } : stated;
  if (isOverruled && stated) answer.ignored.push("Exit 2 overrules the JSON's decision.");
  if (ruling) applyRuling(event, ruling, answer);
  if (json) applyJson(event, json, answer);

  if (exitCode !== 0 && !objection && !json) {
    answer.toUser.push(`Hook error (exit ${exitCode}): ${stderr || 'no stderr'}`);
    if (exitCode === 2) answer.ignored.push(`Exit 2 does not block on ${event}.`);
    else if (objectionOn(event))
      answer.ignored.push(`Exit ${exitCode} stops nothing and Claude is not told. Use exit 2.`);
  } else if (stderr && !isOverruled) {
    answer.ignored.push('stderr goes to the debug log only.');
  }
  return answer;
}

/** Returns the JSON if it is valid, and otherwise notes what becomes of the text. */
function readStdout(
  event: string,
  stdout: string,
  exitCode: number,
  { toModel, toUser, ignored }: HookAnswer,
): HookJson | undefined {
  const json = jsonIn(stdout);
  if (json && isForOtherEvent(event, json)) {
    ignored.push(`"${SPECIFIC}" is discarded: it needs "hookEventName": "${event}".`);
    json[SPECIFIC] = undefined;
  }
  const fault = json && whyDiscarded(event, json);
  if (json && fault === undefined) {
    ignored.push(...unreadKeys(event, json));
    return json;
  }
  if (fault !== undefined) {
    ignored.push(`All of the JSON is discarded: ${fault}.`);
    if (exitCode === 0) toUser.push('Hook error: its JSON output is not valid.');
  } else if (stdout) {
    const isShown = exitCode === 0 && showsPlainStdout(event);
    if (isShown) toModel.push(asContext(stdout, ignored));
    if (/^[ \t]*\{\s*["']/m.test(stdout))
      ignored.push('stdout counts as plain text, since it is not one valid JSON object alone.');
    else if (!isShown)
      ignored.push(`Plain stdout reaches nobody on ${event} with exit ${exitCode}.`);
  }
  return undefined;
}

function applyRuling(event: string, { decision, reason }: Ruling, answer: HookAnswer): void {
  answer.decision = decision;
  const objects = decision === 'block' || decision === 'feedback';
  const text = reason || (objects ? '(The hook gave no reason.)' : undefined);
  if (text === undefined || decision === 'defer') return;
  if (objects && TELLS_MODEL_WHY.test(event)) answer.toModel.push(text);
  answer.toUser.push(text);
}

function applyJson(event: string, json: HookJson, answer: HookAnswer): void {
  const { additionalContext, updatedInput, decision } = json.hookSpecificOutput ?? {};
  if (additionalContext && typeof additionalContext === 'string' && takesAdditionalContext(event)) {
    answer.toModel.push(asContext(additionalContext, answer.ignored));
    if (isStopEvent(event)) {
      answer.decision = 'block';
      answer.toUser.push(additionalContext);
    }
  }
  const input = event === 'PreToolUse' ? updatedInput : undefined;
  const granted = event === 'PermissionRequest' && isJsonObject(decision) && decision.updatedInput;
  answer.updatedInput = [input, granted].find(isJsonObject);
  if (json.systemMessage) answer.toUser.push(json.systemMessage);
  if (json.continue !== false) return;
  if (!takesDecision(event)) {
    answer.ignored.push(`"continue": false stops nothing on ${event}.`);
    return;
  }
  answer.halts = true;
  if (json.stopReason) answer.toUser.push(json.stopReason);
}

function asContext(text: string, ignored: string[]): string {
  if (text.length <= MAX_CONTEXT) return text;
  ignored.push(
    `Context over ${MAX_CONTEXT} characters goes to a file. Claude gets its path and the first ${PREVIEW}.`,
  );
  // Half a word may be half a credential, which no scan would know.
  return `${text.slice(0, PREVIEW).replace(/\s\S{1,200}$/, '')}…`;
}
