// When a session ends, saves what was asked, which files were edited and Claude's last answer, as
// Markdown with credentials masked. It reads the transcript and calls no model.
import {
  createReadStream,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { createInterface } from 'node:readline';

/** From the project's root. It is for summaries alone: git ignores all that is in it. */
const FOLDER = '.claude/session-summaries';
const SUMMARIES_KEPT = 50;
const MAX_LIST_ITEMS = 50;
const MAX_ANSWER_LENGTH = 4000;

const EDIT_TOOLS = ['Write', 'Edit', 'MultiEdit', 'NotebookEdit'];
const SUMMARY_NAME = /^\d{4}-\d\d-\d\d-\d{4}-[\w-]+\.md$/;

const project = process.env.CLAUDE_PROJECT_DIR ?? '.';

import { findCredentials } from './credentials.mjs';

function masked(text) {
  const shown = text.split('');
  for (const { start, end } of findCredentials(text)) shown.fill('\0', start, end);
  return shown.join('').replace(/\0+/g, '***');
}

function parsed(line) {
  try {
    return JSON.parse(line) ?? {};
  } catch {
    return {};
  }
}

/** The conversation's blocks, without the bookkeeping and the messages that Claude Code adds. */
async function* blocksIn(transcript) {
  for await (const line of createInterface({ input: createReadStream(transcript) })) {
    const { type: role, message, timestamp, isMeta, isSidechain, isCompactSummary } = parsed(line);
    if (!message?.content || isMeta || isSidechain || isCompactSummary) continue;
    for (const block of [message.content].flat())
      yield { ...(typeof block === 'string' ? { text: block } : block), role, timestamp };
  }
}

/** What the user typed. A slash command is stored in tags, as is much that nobody typed. */
function typed(text) {
  if (!/^(?:<[a-z]+-[a-z-]+>|\[Request interrupted)/.test(text)) return text;
  const parts = [...text.matchAll(/<command-(?:name|args)>([^<]*)/g)];
  return parts.map(([, part]) => part).join(' ');
}

async function readSession(transcript) {
  const session = { prompts: [], calls: new Map(), answer: '' };
  for await (const block of blocksIn(transcript)) {
    session.start ??= block.timestamp;
    session.end = block.timestamp;
    if (block.type === 'tool_use') session.calls.set(block.id, block);
    else if (block.is_error) session.calls.delete(block.tool_use_id);
    else if (block.text && block.role === 'user') session.prompts.push(typed(block.text));
    else if (block.text) session.answer = block.text;
  }
  return session;
}

function editedFiles(calls) {
  const paths = [...calls.values()]
    .filter(({ name }) => EDIT_TOOLS.includes(name))
    .flatMap(({ input }) => input?.file_path ?? input?.notebook_path ?? []);
  return [...new Set(paths)].map((path) => relative(project, path).replaceAll('\\', '/'));
}

function list(items) {
  const lines = items
    .slice(0, MAX_LIST_ITEMS)
    .map((item) => `- ${masked(item).replace(/\s+/g, ' ').trim().slice(0, 200)}`);
  if (items.length > lines.length) lines.push(`- and ${items.length - lines.length} more`);
  return lines.join('\n') || 'None.';
}

function summaryOf(id, { start, end, prompts, calls, answer }) {
  return [
    `# Session ${id}`,
    `From ${start} to ${end}. Go on with \`claude --resume ${id}\`.`,
    `## Asked\n\n${list(prompts.filter(Boolean))}`,
    `## Files edited\n\n${list(editedFiles(calls))}`,
    `## Last answer\n\n${masked(answer).slice(0, MAX_ANSWER_LENGTH) || 'None.'}\n`,
  ].join('\n\n');
}

/** The folder ignores itself in git. A link could lead anywhere, so none is followed. */
function privateFolder(project) {
  const folder = resolve(project, FOLDER);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  if (lstatSync(folder).isSymbolicLink()) throw new Error(`${FOLDER} is a link`);
  try {
    writeFileSync(join(folder, '.gitignore'), '*\n', { flag: 'wx' });
  } catch (error) {
    if (error.code !== 'EEXIST') throw error;
  }
  return folder;
}

/** Named by its start, so that a resumed session replaces its own summary. */
function save(id, session) {
  const folder = privateFolder(project);
  const start = new Date(session.start).toISOString().slice(0, 16);
  const name = `${start.replace('T', '-').replace(':', '')}-${id}.md`;
  const others = readdirSync(folder).filter((file) => SUMMARY_NAME.test(file) && file !== name);
  rmSync(join(folder, name), { force: true });
  writeFileSync(join(folder, name), summaryOf(id, session), { flag: 'wx', mode: 0o600 });
  for (const old of others
    .sort()
    .reverse()
    .slice(SUMMARIES_KEPT - 1))
    rmSync(join(folder, old));
}

try {
  const { session_id: id, transcript_path: transcript } = parsed(readFileSync(0, 'utf8'));
  if (/^[\w-]+$/.test(id ?? '') && existsSync(transcript ?? '')) {
    const session = await readSession(transcript);
    if (session.answer || session.calls.size > 0) save(id, session);
  }
} catch (error) {
  console.error(`No summary was saved: ${error.message}`);
  process.exitCode = 1;
}
