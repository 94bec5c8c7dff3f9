// Posts a line to Slack, Discord or any other webhook when Claude Code waits for you or finishes.
// It sends the project's name and Claude Code's notice: no prompt, answer or code.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';

/** The URL is a credential: export it in your shell. Where it is not set, nothing is sent. */
const URL_VARIABLE = 'CLAUDE_WEBHOOK_URL';
const MESSAGES = { Notification: 'Claude needs your attention', Stop: 'Claude has finished' };
const TIMEOUT_MS = 5000;

function bodyFor(url, { hook_event_name: event, message }) {
  const project = basename(process.env.CLAUDE_PROJECT_DIR ?? process.cwd());
  const text = `${project}: ${message ?? MESSAGES[event] ?? event}`.slice(0, 1000);
  if (/(^|\.)discord(app)?\.com$/.test(url.hostname))
    return { content: text, allowed_mentions: { parse: [] } };
  // Slack, Mattermost and Google Chat read `text`. There, <!channel> would call everybody.
  return { text: text.replaceAll('<', '‹').replaceAll('>', '›') };
}

/** Says what went wrong, if anything. An error's own message may quote the URL, so none is used. */
async function post(address, input) {
  if (!/^https?:\/\//i.test(address) || !URL.canParse(address)) return 'it is not an http(s) URL';
  const url = new URL(address);
  try {
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(bodyFor(url, input)),
      redirect: 'manual',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    await response.body?.cancel();
    return response.ok ? undefined : `the server answered ${response.status}`;
  } catch (error) {
    return `the request failed (${error.cause?.code ?? error.name})`;
  }
}

function readInput() {
  try {
    return JSON.parse(readFileSync(0, 'utf8')) ?? {};
  } catch {
    return {};
  }
}

const input = readInput();
const address = process.env[URL_VARIABLE]?.trim();
// Stop also fires while agents are still at work in the background.
const isStillWorking = input.background_tasks?.some?.(
  (task) => task?.type === 'subagent' && task.status === 'running',
);
if (address && input.hook_event_name && !isStillWorking) {
  const problem = await post(address, input);
  if (problem) {
    console.error(`Nothing was posted to the webhook: ${problem}. Check ${URL_VARIABLE}.`);
    process.exitCode = 1;
  }
}
