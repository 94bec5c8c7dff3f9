import { source, type Recipe } from '../recipe.ts';

export const desktopNotification: Recipe = {
  name: 'desktop-notification',
  summary: 'Shows a desktop notification when Claude waits for you.',
  hooks: [
    {
      event: 'Notification',
      matcher: 'permission_prompt|idle_prompt|elicitation_dialog',
      handler: { timeout: 10 },
    },
  ],
  script: () => source('desktop-notification.mjs'),
  note: 'On Linux it needs notify-send. On macOS, allow notifications from Script Editor.',
};
