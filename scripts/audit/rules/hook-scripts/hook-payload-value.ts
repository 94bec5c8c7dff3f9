import { HOOK_EVENTS } from '../../../host/hook-events.ts';
import { matcherMatches } from '../../../host/hook-matcher.ts';
import { TOOLS, TOOL_ALIASES } from '../../../host/tools.ts';
import { quote } from '../../../syntax/phrases.ts';
import { textAt, type Comparison } from '../../../syntax/program/program.ts';
import { contains } from '../../../syntax/span.ts';
import { respelling } from '../../../syntax/spelling.ts';
import { stringAt } from '../../../syntax/tree.ts';
import { defineRule, type Severity } from '../../rule.ts';
import { blocksByExit } from '../../subjects/hook-exits.ts';
import type { Run } from '../../subjects/hook-runs.ts';
import { hookScripts, type HookScript } from '../../subjects/hook-scripts.ts';
import { placeOf, rewrite, unsafeIfDeciding } from './script-edits.ts';

/** A line that only sets, collects or returns a text, or that does nothing. */
const LABEL =
  /^[\s:{}]*($|break|else|if\b.*[:{]$|((const|let|local) )?\w+ *\+?=(?! *(true|1)\b)|(return )?f?["'`]|\w+\.(push|append)\()/i;

export default defineRule({
  id: 'hook-payload-value',
  severity: 'error',
  loses: 'component',
  summary: 'A hook compares the tool or the event with a name that never occurs.',
  reason:
    'tool_name and hook_event_name are case-sensitive, and hold the current name. A matcher may ' +
    'still say Task, but the payload says Agent.',
  on: hookScripts,
  check(script, { report }) {
    const { comparisons } = script.program;
    if (!script.runs.every(({ getsPayload }) => getsPayload)) return;
    if (script.program.source.includes('nocasematch')) return;
    for (const comparison of comparisons) {
      const { path, value, span } = comparison;
      const field = path.join('.');
      const wanted = realName(field, value);
      // Beside the real name, another one serves an older version or another program.
      if (!wanted || new RegExp(`["'|( ]${wanted}["'|)]`).test(script.program.source)) continue;
      if (field === 'tool_name' && !script.runs.some((run) => mayGet(run, wanted))) continue;
      report({
        ...placeOf(script, span),
        severity: severityOf(script, comparison),
        message: `${field} is never ${quote(value)}, so this comparison always comes out the same. Write ${quote(wanted)}.`,
        loses: blocksByExit(script) ? 'protection' : undefined,
        fix: unsafeIfDeciding(script, rewrite(script, span, value, wanted)),
      });
    }
  },
});

function mayGet({ hook, event }: Run, tool: string): boolean {
  const matcher = stringAt(hook.handler.group, 'matcher')?.value ?? '';
  const aliases = [...TOOL_ALIASES].filter(([, name]) => name === tool).map(([alias]) => alias);
  // A matcher with the same mistake is no sign that the tool is left out.
  return (
    [tool, ...aliases].some((name) => matcherMatches(event, matcher, name)) ||
    matcher.toLowerCase().includes(tool.toLowerCase())
  );
}

/** An error when the comparison alone decides whether the hook acts, and a suggestion for a label. */
function severityOf({ program }: HookScript, { path, test }: Comparison): Severity {
  const branches = program.branches.filter(({ tests }) =>
    tests.some((each) => contains(each, test.start) || contains(test, each.start)),
  );
  const bodies = branches.map(({ span }) => textAt(program, span));
  const decides =
    [...program.exits, ...program.prints.filter(({ object }) => object)].some(({ span }) =>
      branches.some((branch) => contains(branch.span, span.start)),
    ) || bodies.some((body) => /\breturn *(;|\}|$)/m.test(body));
  if (!decides) {
    const picksLabel = bodies.flatMap((body) => body.split(/[\n;]/)).every((it) => LABEL.test(it));
    // A former name in a list of real ones was copied along with them.
    const isListed = program.comparisons.some(
      (other) => other.test === test && !realName(String(path), other.value),
    );
    return (bodies.length > 0 && picksLabel) || isListed ? 'suggestion' : 'warning';
  }
  const isOneOfSeveral = program.comparisons.some(
    (other) =>
      String(other.path) === String(path) &&
      !realName(String(path), other.value) &&
      branches.some(({ tests }) => tests.some((each) => contains(each, other.test.start))),
  );
  return isOneOfSeveral ? 'warning' : 'error';
}

function realName(field: string, value: string): string | undefined {
  if (field === 'tool_name') return TOOL_ALIASES.get(value) ?? respelling(value, TOOLS);
  return field === 'hook_event_name' ? respelling(value, HOOK_EVENTS.keys()) : undefined;
}
