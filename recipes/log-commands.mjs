// Logs each shell command that Claude asks to run, one JSON object a line, with credentials masked.
import {
  appendFileSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { join, resolve } from 'node:path';

/** From the project's root. It is for this log alone: git ignores all that is in it. */
const FOLDER = '.claude/command-log';
/** A log of this size becomes commands.old.jsonl, and replaces the one before. */
const MAX_LOG_BYTES = 1_000_000;
const MAX_COMMAND_LENGTH = 10_000;

import { findCredentials } from './credentials.mjs';

function masked(text) {
  const shown = text.split('');
  for (const { start, end } of findCredentials(text)) shown.fill('\0', start, end);
  return shown.join('').replace(/\0+/g, '***');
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

function append(folder, record) {
  const log = join(folder, 'commands.jsonl');
  const stats = lstatSync(log, { throwIfNoEntry: false });
  if (stats && !stats.isFile()) throw new Error(`${log} is not a plain file`);
  try {
    if (stats?.size >= MAX_LOG_BYTES) renameSync(log, join(folder, 'commands.old.jsonl'));
  } catch (error) {
    // The hook of a parallel call has just moved it.
    if (error.code !== 'ENOENT') throw error;
  }
  appendFileSync(log, `${JSON.stringify(record)}\n`, { mode: 0o600 });
}

function readInput() {
  try {
    return JSON.parse(readFileSync(0, 'utf8')) ?? {};
  } catch {
    return {};
  }
}

const { session_id: session, agent_type: agent, cwd, tool_input: call } = readInput();
if (typeof call?.command === 'string') {
  // Masked before it is cut: half a credential would not be recognised.
  const command = masked(call.command).slice(0, MAX_COMMAND_LENGTH);
  try {
    const folder = privateFolder(process.env.CLAUDE_PROJECT_DIR ?? '.');
    append(folder, { time: new Date().toISOString(), session, agent, cwd, command });
  } catch (error) {
    console.error(`The command was not logged: ${error.message}`);
    process.exitCode = 1;
  }
}
