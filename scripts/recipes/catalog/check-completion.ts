import type { Recipe } from '../recipe.ts';
import { stopJudge } from './stop-judge.ts';

export const checkCompletion: Recipe = {
  name: 'check-completion',
  summary: 'Has a model check that the request is done before Claude stops.',
  hooks: stopJudge({
    type: 'prompt',
    statusMessage: 'Checking that the work is complete',
    timeout: 30,
    task: [
      'Otherwise, compare the latest request with what was done. Answer {"ok": false, "reason": "..."} only if a part that was asked for is plainly left undone and can be done now. Name that part in the reason.',
      'Answer {"ok": true} if the work is done, if the last message asks a question or explains what blocks the work, if background tasks are still running, or if you are unsure.',
    ],
  }),
  note: 'check-completion costs one model call at each stop.',
};
