// Keeps a prompt that holds a credential from being sent to the model.
import { readFileSync } from 'node:fs';

/** A prompt with this anywhere in it is sent as it is. */
const BYPASS = '[allow-secret]';

import { findCredentials } from './credentials.mjs';

function linesWithCredentials(prompt) {
  const lines = findCredentials(prompt)
    .filter(({ isLikely }) => isLikely)
    .map(({ start }) => prompt.slice(0, start).split('\n').length);
  return [...new Set(lines)].sort((a, b) => a - b);
}

/** A background task's report arrives as a prompt too, and nobody could send it again. */
function isExempt(prompt) {
  return prompt.includes(BYPASS) || prompt.startsWith('<task-notification>');
}

function readInput() {
  try {
    return JSON.parse(readFileSync(0, 'utf8')) ?? {};
  } catch {
    return {};
  }
}

const { prompt } = readInput();
const lines = typeof prompt === 'string' && !isExempt(prompt) ? linesWithCredentials(prompt) : [];
if (lines.length > 0) {
  const reason =
    `The prompt was not sent: it seems to hold a credential (line ${lines.join(', ')}). ` +
    `Put the value in an environment variable and give Claude its name, or add ${BYPASS} to send it anyway.`;
  // Claude Code would otherwise print the prompt, credential included, under the reason.
  const hookSpecificOutput = { hookEventName: 'UserPromptSubmit', suppressOriginalPrompt: true };
  console.log(JSON.stringify({ decision: 'block', reason, hookSpecificOutput }));
}
