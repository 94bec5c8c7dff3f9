import { source, type Recipe } from '../recipe.ts';

export const webhook: Recipe = {
  name: 'webhook',
  summary: 'Posts to Slack or another webhook when Claude waits or finishes.',
  hooks: [
    {
      event: 'Notification',
      matcher: 'permission_prompt|elicitation_dialog',
      handler: { timeout: 10 },
    },
    { event: 'Stop', handler: { timeout: 10 } },
  ],
  script: () => source('webhook.mjs'),
  note: 'Export CLAUDE_WEBHOOK_URL in the shell that starts Claude Code. Until then nothing is sent.',
};
