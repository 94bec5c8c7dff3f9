import type { Recipe } from '../recipe.ts';
import { stopJudge } from './stop-judge.ts';

export const verifyTests: Recipe = {
  name: 'verify-tests',
  summary: 'Has an agent run the tests before Claude stops.',
  hooks: stopJudge({
    type: 'agent',
    statusMessage: 'Verifying that the tests pass',
    timeout: 180,
    task: [
      'Otherwise, see from the transcript whether code was changed for the latest request. If so, find the test command in the instructions or the manifest of the project, and run it once, not in watch mode. Edit nothing and install nothing.',
      'Answer {"ok": false, "reason": "..."} only if you saw tests fail. Give the command, the failing tests and the first error in the reason.',
      'Answer {"ok": true} if the tests pass, if no code was changed, if there are no tests, or if you may not or cannot run them.',
    ],
  }),
  note: 'verify-tests costs an agent run at each stop. The agent cannot ask you, so allow your test command in the settings, as in "Bash(npm test *)".',
};
