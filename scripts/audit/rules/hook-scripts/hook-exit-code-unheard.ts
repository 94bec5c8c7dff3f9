import { HOOK_EVENTS } from '../../../host/hook-events.ts';
import { isStopEvent } from '../../../host/hook-output.ts';
import { textAt } from '../../../syntax/program/program.ts';
import type { SimpleCommand } from '../../../syntax/shell-script.ts';
import { defineRule } from '../../rule.ts';
import { isAsync } from '../../subjects/hook-runs.ts';
import { eventsOf, hookScripts, type HookScript } from '../../subjects/hook-scripts.ts';
import { placeOf } from './script-edits.ts';
import { loopAdvice } from './turn-holds.ts';
import { asExitTwo, wrongExitsOf } from './wrong-exits.ts';

const RUNNER = /^(npx|bunx|(pnpm|bundle) exec|(uv|poetry) run|python[\d.]* -m) /;
/** Test runners and checks that only report, and fail with a code other than 2. */
const CHECK =
  /^((npm|pnpm|yarn|bun)( run)? (test|lint|typecheck|check)|(cargo|go|dotnet|mvn|deno|mix|swift|\S*gradlew?) test|pytest|jest|vitest|rspec|mypy)(\s|$)(?!.*--(fix|write))/;

export default defineRule({
  id: 'hook-exit-code-unheard',
  severity: 'warning',
  loses: 'component',
  summary: 'A check fails with an exit code that Claude never hears of.',
  reason:
    'With any exit code but 2, nothing is stopped and Claude is not told. Only the user sees a ' +
    'notice that the hook failed.',
  on: hookScripts,
  check(script, { report }) {
    for (const wrong of wrongExitsOf(script)) {
      if (wrong.claimsToBlock) continue;
      report({
        ...placeOf(script, wrong.exit.span),
        message: `Exit code ${wrong.exit.code ?? 1} stops nothing, and Claude is not told why. If it should stop Claude and say why, exit with 2 and give the reason on stderr.${loopAdvice(script, wrong.events)}`,
        fix: asExitTwo(wrong),
      });
    }
    const events = eventsOf(script, (run) => run.decides && !isAsync(run));
    const check = closingCheck(script);
    if (!check || events.length === 0 || !events.every(passesOnFailure)) return;
    report({
      ...placeOf(script, check.span),
      message: `When this check fails, Claude is not told. ${check.redirects.length > 0 ? 'Replace the redirect with' : 'End it with'} ">&2 || exit 2".${loopAdvice(script, events)}`,
    });
  },
});

function passesOnFailure(event: string): boolean {
  return isStopEvent(event) || HOOK_EVENTS.get(event)?.exitTwo === 'feedback';
}

/** The last command, if it is a check whose exit code is the hook's. */
function closingCheck({ shell, program }: HookScript): SimpleCommand | undefined {
  const last = shell?.commands.at(-1);
  if (!last || last.substituted || last.inFunction || /\btrap\b/.test(program.source))
    return undefined;
  // Output that goes to a file or nowhere was not meant for Claude.
  if (last.redirects.some(({ operator }) => operator !== '>&')) return undefined;
  return CHECK.test(textAt(program, last.span).replace(RUNNER, '')) ? last : undefined;
}
