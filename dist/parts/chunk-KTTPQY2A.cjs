'use strict';
var e=new Map([["after-compaction.mjs",`// After compaction, tells Claude your reminders again, with the branch and the latest commits.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

const REMINDERS = ['Details were lost in compaction: read a file again before relying on it.'];
/** More reminders, from the project's root. The file need not exist. */
const REMINDERS_FILE = '.claude/reminders.md';
const COMMITS = 5;
/** Claude Code puts no more than 10,000 characters of a hook's output into the context. */
const MAX_FILE_LENGTH = 8000;

const project = process.env.CLAUDE_PROJECT_DIR ?? '.';
// Windows would otherwise prefer a program of the same name that lies in the project.
process.env.NoDefaultCurrentDirectoryInExePath = '1';

function remindersFromFile() {
  try {
    const text = readFileSync(resolve(project, REMINDERS_FILE), 'utf8').trim();
    if (text.length <= MAX_FILE_LENGTH) return text;
    return \`\${text.slice(0, MAX_FILE_LENGTH)}\\n(The rest is in \${REMINDERS_FILE}.)\`;
  } catch {
    return '';
  }
}

/** Empty without git, outside a repository, and before the first commit. */
function git(...args) {
  const options = { cwd: project, encoding: 'utf8', timeout: 3000, windowsHide: true };
  const { status, stdout } = spawnSync('git', args, options);
  return status === 0 ? stdout.replace(/ +$/gm, '').trim() : '';
}

const sections = {
  Reminders: [...REMINDERS, remindersFromFile()].join('\\n').trim(),
  Branch: git('branch', '--show-current'),
  'Latest commits': git('log', \`-\${COMMITS}\`, '--no-show-signature', '--format=%h %<(100,trunc)%s'),
};
for (const [heading, text] of Object.entries(sections)) {
  if (text) console.log(\`\${heading}:\\n\${text}\\n\`);
}
`],["approve-docs.mjs",`// PermissionRequest: answers yes when Claude Code would ask before reading the project's docs.
// For any other file it says nothing, and you are asked as usual. A deny rule never gets this far.
import { spawnSync } from 'node:child_process';
import { realpathSync, statSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { json } from 'node:stream/consumers';

const MARKUP = /\\.(md|mdx|markdown|rst|adoc)$/i;
/** Plain text may be anything, so it counts only by its name or its folder. */
const PLAIN_TEXT = /(^|\\/)(docs?\\/.*\\.txt|(readme|changelog|contributing|licen[cs]e)(\\.txt)?)$/i;
const HIDDEN = /(^|\\/)\\./;
const SECRET =
  /secret|credential|passw(or)?d|private|apikey|(?<![a-z])(token|key|env|local|recovery)s?(?![a-z])/i;

function isIgnoredByGit(project, name) {
  const { status } = spawnSync('git', ['check-ignore', '--quiet', '--', name], {
    cwd: project,
    // Windows would otherwise prefer a git.exe that lies in the project.
    env: { ...process.env, NoDefaultCurrentDirectoryInExePath: '1' },
  });
  return status === 0;
}

/** Judges the file that would really be read, wherever links and \`..\` lead. */
function isProjectDoc(project, path) {
  const file = realpathSync.native(path);
  const name = relative(project, file).replaceAll(sep, '/');
  // HIDDEN also matches the \`..\` of a path outside the project.
  if (isAbsolute(name) || HIDDEN.test(name) || SECRET.test(name)) return false;
  if (!MARKUP.test(name) && !PLAIN_TEXT.test(name)) return false;
  return statSync(file).isFile() && !isIgnoredByGit(project, name);
}

function isApproved({ cwd = '.', tool_name: tool, tool_input: input }) {
  const path = input?.file_path;
  if (tool !== 'Read' || typeof path !== 'string') return false;
  // After a link, \`..\` leads to one place as text and to another on the disk.
  if (path.split(/[\\\\/]/).includes('..')) return false;
  try {
    const project = realpathSync.native(process.env.CLAUDE_PROJECT_DIR ?? cwd);
    return isProjectDoc(project, resolve(cwd, path));
  } catch {
    // A file that cannot be looked at is left to you.
    return false;
  }
}

// Input that cannot be read approves nothing.
const payload = await json(process.stdin).catch(() => null);
if (payload && isApproved(payload)) {
  console.log(
    JSON.stringify({
      hookSpecificOutput: { hookEventName: 'PermissionRequest', decision: { behavior: 'allow' } },
    }),
  );
}
`],["block-secret-prompts.mjs",`// Keeps a prompt that holds a credential from being sent to the model.
import { readFileSync } from 'node:fs';

/** A prompt with this anywhere in it is sent as it is. */
const BYPASS = '[allow-secret]';

import { findCredentials } from './credentials.mjs';

function linesWithCredentials(prompt) {
  const lines = findCredentials(prompt)
    .filter(({ isLikely }) => isLikely)
    .map(({ start }) => prompt.slice(0, start).split('\\n').length);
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
    \`The prompt was not sent: it seems to hold a credential (line \${lines.join(', ')}). \` +
    \`Put the value in an environment variable and give Claude its name, or add \${BYPASS} to send it anyway.\`;
  // Claude Code would otherwise print the prompt, credential included, under the reason.
  const hookSpecificOutput = { hookEventName: 'UserPromptSubmit', suppressOriginalPrompt: true };
  console.log(JSON.stringify({ decision: 'block', reason, hookSpecificOutput }));
}
`],["check-environment.mjs",`// Checks tools, their versions and environment variables when a session starts. Claude is told the
// outcome, and you are told what is wrong. No variable's value is ever shown.
import { exec } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { promisify } from 'node:util';

/** \`run\` prints a version. With \`when\`, the tool is needed only in a project that has that file. */
const TOOLS = [
  { run: 'git --version' },
  { run: 'node --version', atLeast: '20' },
  { run: 'npm --version', when: 'package-lock.json' },
  { run: 'pnpm --version', when: 'pnpm-lock.yaml' },
  { run: 'yarn --version', when: 'yarn.lock' },
  { run: 'bun --version', when: 'bun.lock' },
  { run: 'uv --version', when: 'uv.lock' },
  { run: 'poetry --version', when: 'poetry.lock' },
  { run: 'cargo --version', when: 'Cargo.toml' },
  { run: 'go version', when: 'go.mod' },
];
/** Names that must be set and not empty, such as 'DATABASE_URL'. */
const VARIABLES = [];
const TIMEOUT_MS = 5000;

const project = process.env.CLAUDE_PROJECT_DIR ?? '.';
// Windows would otherwise prefer a program of the same name that lies in the project.
process.env.NoDefaultCurrentDirectoryInExePath = '1';

function isOlder(version, wanted) {
  return version.localeCompare(wanted, 'en', { numeric: true }) < 0;
}

async function checkTool({ run, atLeast }) {
  const [name] = run.split(' ');
  try {
    // Through a shell, because npm and its like are .cmd files on Windows.
    const options = { cwd: project, timeout: TIMEOUT_MS, windowsHide: true };
    const { stdout, stderr } = await promisify(exec)(run, options);
    const [version] = /\\d+(?:\\.\\d+)+/.exec(\`\${stdout}\\n\${stderr}\`) ?? [];
    if (!atLeast || (version && !isOlder(version, String(atLeast))))
      return { found: version ? \`\${name} \${version}\` : name };
    return {
      problem: \`\${name} is \${version ?? 'of no known version'}, but \${atLeast} or later is needed\`,
    };
  } catch (error) {
    return {
      problem: \`\${name} \${error.killed ? 'did not answer in time' : 'is missing or does not run'}\`,
    };
  }
}

function checkVariable(name) {
  return process.env[name] ? { found: \`\${name} is set\` } : { problem: \`\${name} is not set\` };
}

const needed = TOOLS.filter(({ when }) => !when || existsSync(resolve(project, when)));
const results = [...(await Promise.all(needed.map(checkTool))), ...VARIABLES.map(checkVariable)];
const found = results.flatMap((result) => result.found ?? []).join(', ');
const problems = results.flatMap((result) => result.problem ?? []).join('; ');

const warning = problems ? \`Environment check: \${problems}.\` : undefined;
const additionalContext = [found && \`Environment: \${found}.\`, warning].filter(Boolean).join('\\n');
const hookSpecificOutput = { hookEventName: 'SessionStart', additionalContext };
console.log(JSON.stringify({ systemMessage: warning, hookSpecificOutput }));
`],["clarify-prompt.md",`---
name: clarify-prompt
description: Turns a vague request into a clear task, with research and a few questions. Use when a prompt names no file, symptom or goal, such as "fix the bug", "make it faster" or "clean up the code".
---

# Clarify a vague request

Find out what the user wants at the least cost to them. Change nothing until you know.

## Research

Read the conversation. If it makes plain what is meant, say so in a line and do the work.

Otherwise look for candidates: uncommitted changes, the latest commits, and the code that the
request's words lead to. Stop after a few reads. If one reading stands out and a wrong guess is
cheap to undo, state it and go on.

## Questions

Ask up to three at once, with AskUserQuestion if you have it. Give each two to four options from
what you found, the likeliest first. Ask nothing that the files can tell you.

\`\`\`text
fix the bug        Which one: the failing date test, or the crash at login?
make it faster     What is slow: the start, the search or the build?
clean up the code  How far: dead code only, or the structure too?
\`\`\`

If the user declines to answer, take the likeliest reading and name it. Do not ask a second time.

## The task

Restate it in one sentence, with how you will know that it is done. Then do it.
`],["clarify-prompts.mjs",`// When a prompt asks for work but names nothing to work on, points Claude to a skill that looks
// around and then asks. It blocks nothing, calls no model, and adds nothing to any other prompt.
import { readFileSync } from 'node:fs';

const SKILL = 'clarify-prompt';
/** A prompt that starts with one of these is left alone. */
const BYPASS_PREFIXES = ['*', '/', '#', '!'];

const words = (text) => new Set(text.split(/\\s+/));
/** Work that has no end unless somebody names one. */
const OPEN_ENDED = words(\`improve optimize optimise refactor clean cleanup tidy polish enhance
  modernize modernise simplify rewrite redesign better faster nicer cleaner prettier speed\`);
const WORK = words(\`fix add change update make implement write create debug handle finish remove
  broken wrong slow fails failing crashes work working bug error help\`);
/** Words that point at nothing in particular. One word outside these lists makes a prompt specific. */
const GENERIC =
  words(\`a an the some any all my our me i we you please can could would just now and to
  of in on with for up more less is are was be it its it's this that these those them not doesn't
  doesnt isn't don't won't does do need needs want should let's lets there look good new bit little
  code codebase app application project repo site website page ui ux design thing things stuff
  something everything bugs errors issue issues problem problems feature features function file
  test tests docs documentation performance quality security logging handling validation\`);
/** In a conversation, these point at what has just been said. */
const POINTING = words("it its it's this that these those them the");

function hasConversation(transcript) {
  try {
    return readFileSync(transcript).includes('"type":"assistant"');
  } catch {
    return false;
  }
}

function isVague(prompt, transcript) {
  if (BYPASS_PREFIXES.some((prefix) => prompt.startsWith(prefix))) return false;
  const said = prompt
    .toLowerCase()
    .replaceAll('\u2019', "'")
    .split(/[.,!?]*(?:\\s+|$)/)
    .filter(Boolean);
  const saysAny = (list) => said.some((word) => list.has(word));
  if (!said.every((word) => OPEN_ENDED.has(word) || WORK.has(word) || GENERIC.has(word)))
    return false;
  if (hasConversation(transcript)) return saysAny(OPEN_ENDED) && !saysAny(POINTING);
  return saysAny(OPEN_ENDED) || saysAny(WORK);
}

function readInput() {
  try {
    return JSON.parse(readFileSync(0, 'utf8')) ?? {};
  } catch {
    return {};
  }
}

const { prompt, transcript_path: transcript } = readInput();
if (typeof prompt === 'string' && isVague(prompt.trim(), String(transcript))) {
  console.log(
    'This prompt names no file, symptom or goal. Unless the conversation makes plain what is ' +
      \`meant, use the \${SKILL} skill before changing anything.\`,
  );
}
`],["credentials.mjs",`/** Tokens that are known by their shape. */
const TOKENS = [
  /\\b(?:sk-(?:ant|proj|svcacct|admin|or)-|github_pat_|glpat-|dckr_pat_|figd_|GOCSPX-|AIza)[\\w-]{20,}/dg,
  /\\b(?:gh[pousr]|[sr]k_(?:live|test)|npm|hf|gsk|sbp|ntn|lin_api|shp(?:pa|ca|at|ss)|vc[piark])_[A-Za-z\\d]{20,}/dg,
  /\\b(?:xox[bpaor]-\\d|xapp-\\d|hv[sbr]\\.|SG\\.|gl(?:c|sa)_|ops_ey)[\\w.+/=-]{24,}/dg,
  /\\b(?:A[KS]IA[A-Z\\d]{16}|dapi[\\da-f]{32}|sk-\\w{20}T3BlbkFJ\\w{20})\\b/dg,
  /\\beyJ[\\w-]{10,500}\\.eyJ[\\w-]{10,4000}\\.[\\w-]{20,}/dg,
  /(?:hooks\\.slack\\.com\\/services\\/\\w+|discord\\.com\\/api\\/webhooks)\\/\\w+\\/([\\w-]{20,})/dg,
  /PRIVATE KEY(?: BLOCK)?-----(?:\\s|\\\\[nr]){0,40}([\\w+/]{40}[\\w+/=\\s\\\\]*)/dg,
];
/** Values that are known by where they stand: in a URL, after a telling name, after a flag. */
const SLOTS = [
  /:\\/\\/[^\\s:/@"']{0,100}:([^\\s/"']{4,200})@/dg,
  /\\b(?:Bearer|Basic|Authorization: Token) ([\\w.+/=~-]{12,})/dgi,
  /(?:(?:api|access|secret|private|[_-])key|token|secret|pass(?:word|wd|phrase)|_(?:pass|pwd|pat|auth)|credentials?|authorization)\\\\?["']?[ \\t]{0,8}[:=][ \\t]{0,8}(?:"([^"\\n]{4,})"|'([^'\\n]{4,})'|(?:\\\\"|\`)?(?!Bearer |Basic |Token )([^\\s"'\`\\\\&,;()|]{4,}))/dgi,
  /--[\\w-]{0,30}(?:key|token|secret|password) (?:"([^"\\n]+)"|'([^'\\n]+)'|([^\\s"'-]\\S*))/dgi,
  /\\bcurl\\b.{0,500}? (?:-u ?|--user[ =])["']?[^\\s:]{0,100}:([^\\s"']+)/dg,
  /\\b(?:(?:mysql\\w*|mariadb)\\b.{0,200}? -p|(?:sshpass|docker login\\b.{0,200}?) -p ?)["']?([^\\s"']+)/dg,
];
const PLACEHOLDER =
  /example|placeholder|your|dummy|fake|sample|redacted|change[-_]?me|xxxx|\\*\\*\\*|\\.\\.\\.|abcdef|abc123|1234567/i;
const REFERENCE = /^(?:[<{[]|\\$[{(]|\\$\\w+$|%\\w+%|[~.]{0,2}\\/\\w+[/.]|process\\.env|os\\.environ)/;
const HARMLESS_NAME =
  /(?:public|publishable|anon|site|cache|idempotency|page|next|csrf)[_-]?(?:key|token)\\W*$/i;
const PUBLIC = /^(?:sha\\d+[-:]|pk[-_]|phc_|0x[\\da-f]{40}$)/i;

/** Generated text keeps changing between digits, small letters and capitals, and has few words. */
function looksRandom(value) {
  const changes = value.match(/[a-z](?=[A-Z\\d])|[A-Z](?=\\d)|\\d(?=[A-Za-z])/g) ?? [];
  const words = value.match(/[A-Z]?[g-z][a-z]{2,}|[A-Z][a-z]{3,}/g) ?? [];
  const isMixed = changes.length >= value.length / 5 && words.join('').length < value.length * 0.7;
  return value.length >= 12 && isMixed && !/\\s/.test(value) && !PUBLIC.test(value);
}

function isSample(value) {
  return PLACEHOLDER.test(value.slice(-100)) || new Set(value.slice(-20)).size < 6;
}

function valuesIn(text, patterns, isGenerated) {
  return patterns
    .flatMap((pattern) => [...text.matchAll(pattern)])
    .flatMap(({ indices }) => {
      const [start, end] = indices.findLast(Boolean);
      const value = text.slice(start, end);
      if (REFERENCE.test(value)) return [];
      const before = text.slice(Math.max(0, start - 40), start);
      return [{ start, end, isLikely: isGenerated(value, before) && !isSample(value) }];
    });
}

/** Where credentials may stand in a text. \`isLikely\` is false for what may be a word or a sample. */
export function findCredentials(text) {
  return [
    ...valuesIn(text, TOKENS, (value) => looksRandom(value) || /[A-Z\\d]{3}/.test(value.slice(4))),
    ...valuesIn(text, SLOTS, (value, before) => looksRandom(value) && !HARMLESS_NAME.test(before)),
  ];
}
`],["desktop-notification.mjs",`// Shows a desktop notification when Claude Code waits for you: on macOS, Linux, Windows and WSL.
// Where none can be shown, as over SSH, it rings the terminal's bell.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';

const TITLE = 'Claude Code';
const DEFAULT_MESSAGE = 'Claude needs your attention';
const TIMEOUT_MS = 4000;

// Both scripts are constants. The text reaches them as data, so nothing in it can run.
const APPLESCRIPT = \`on run argv
  display notification (item 2 of argv) with title (item 1 of argv)
end run\`;
const POWERSHELL = [
  "$ErrorActionPreference = 'Stop'",
  '$manager = [Windows.UI.Notifications.ToastNotificationManager, Windows.UI.Notifications, ContentType = WindowsRuntime]',
  "$toast = $manager::GetTemplateContent('ToastText02')",
  "$lines = $toast.GetElementsByTagName('text')",
  '$lines.Item(0).InnerText = $env:NOTIFY_TITLE',
  '$lines.Item(1).InnerText = $env:NOTIFY_MESSAGE',
  // Windows shows toasts only from a registered application. This is PowerShell's own id.
  "$app = '{1AC14E77-02E7-4E5D-B744-2EB1AE5198B7}\\\\WindowsPowerShell\\\\v1.0\\\\powershell.exe'",
  '$manager::CreateToastNotifier($app).Show([Windows.UI.Notifications.ToastNotification]::new($toast))',
].join('; ');

// Windows would otherwise prefer a program of the same name that lies in the project.
process.env.NoDefaultCurrentDirectoryInExePath = '1';

/** The programs to try, in order. */
function notifiers(title, message) {
  const toast = {
    program: 'powershell.exe',
    args: ['-NoProfile', '-NonInteractive', '-Command', POWERSHELL],
    // WSL hands a Windows program only the variables that WSLENV names.
    env: { NOTIFY_TITLE: title, NOTIFY_MESSAGE: message, WSLENV: 'NOTIFY_TITLE:NOTIFY_MESSAGE' },
  };
  if (process.platform === 'win32') return [toast];
  if (process.platform === 'darwin')
    return [{ program: 'osascript', args: ['-e', APPLESCRIPT, '--', title, message] }];
  const linux = { program: 'notify-send', args: ['--', title, message] };
  return process.env.WSL_DISTRO_NAME ? [toast, linux] : [linux];
}

function succeeds({ program, args, env }) {
  const options = { stdio: 'ignore', timeout: TIMEOUT_MS, windowsHide: true };
  return spawnSync(program, args, { ...options, env: { ...process.env, ...env } }).status === 0;
}

function readInput() {
  try {
    return JSON.parse(readFileSync(0, 'utf8')) ?? {};
  } catch {
    return {};
  }
}

const input = readInput();
if (input.hook_event_name) {
  const title = \`\${TITLE}: \${basename(process.env.CLAUDE_PROJECT_DIR ?? process.cwd())}\`;
  const text = typeof input.message === 'string' ? input.message : '';
  const message = text.replace(/\\p{Cc}+/gu, ' ').slice(0, 300) || DEFAULT_MESSAGE;
  if (!notifiers(title, message).some(succeeds))
    console.log(JSON.stringify({ terminalSequence: '\\u0007' }));
}
`],["load-secrets.mjs",`// Loads the variables of an env file, which is read as data: nothing in it is expanded or run.
//
//   node load-secrets.mjs <env-file>              as a SessionStart hook, for Claude's Bash calls
//   node load-secrets.mjs <env-file> claude ...   starts Claude Code, for MCP servers and hooks too
//
// The env file's path is taken from the project's folder.
import { spawn } from 'node:child_process';
import { appendFileSync, chmodSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const ASSIGNMENT =
  /^[ \\t]*(?:export[ \\t]+)?([A-Za-z_]\\w*)[ \\t]*=[ \\t]*(?:((?:'[^']*'|\\\\')+)|"((?:\\\\[^]|[^"\\\\])*)"|(.*?))(?:[ \\t]*(?<=[ \\t])#.*|[ \\t]*)$/gm;
const NEEDED_AT_START = /^# Needed when Claude Code starts: (.*)$/gm;

const [envFile = '.claude/secrets.env', ...command] = process.argv.slice(2);
const project = resolve(dirname(fileURLToPath(import.meta.url)), '..', '..');

function readEnvFile() {
  try {
    return readFileSync(resolve(project, envFile), 'utf8').replace(/^\\uFEFF/, '');
  } catch (error) {
    // Someone who has only cloned the project has no such file.
    if (error.code === 'ENOENT' && command.length === 0) return '';
    console.error(\`Could not read \${envFile} (\${error.code}).\`);
    process.exit(1);
  }
}

function variablesIn(text) {
  const variables = new Map();
  for (const [, name, single, double, bare] of text.matchAll(ASSIGNMENT)) {
    const value =
      single?.replace(/'([^']*)'|\\\\'/g, (_, inner) => inner ?? "'") ??
      double?.replace(/\\\\([n"\\\\$\`])/g, (_, escaped) => (escaped === 'n' ? '\\n' : escaped)) ??
      bare;
    variables.set(name, value);
  }
  return variables;
}

function exportToBash(variables, target) {
  const lines = [...variables].map(
    ([name, value]) => \`export \${name}='\${value.replaceAll("'", "'\\\\''")}'\\n\`,
  );
  // Another hook may have made the file, readable by all and without a last line end.
  appendFileSync(target, '\\n', { mode: 0o600 });
  chmodSync(target, 0o600);
  appendFileSync(target, lines.join(''));
}

/** MCP servers and hooks get only the environment that Claude Code was started with. */
function warnOfMissing(text) {
  const needed = [...text.matchAll(NEEDED_AT_START)].flatMap(([, names]) => names.split(' '));
  const missing = [...new Set(needed)].filter((name) => name && !process.env[name]);
  if (missing.length === 0) return;
  const systemMessage =
    \`MCP servers and hooks do not have \${missing.join(', ')}. \` +
    \`Start Claude Code with: node .claude/hooks/load-secrets.mjs \${envFile} claude\`;
  console.log(JSON.stringify({ systemMessage }));
}

function start([program, ...args], variables) {
  const env = { ...process.env, ...Object.fromEntries(variables) };
  // On Windows, npm installs claude as a .cmd file, which only a shell can start.
  const shell = process.platform === 'win32';
  const words = shell ? args.map((arg) => \`"\${arg.replaceAll('"', '""')}"\`) : args;
  const child = spawn(program, words, { env, shell, stdio: 'inherit' });
  // The terminal sends Ctrl-C to the program as well, and it decides whether to end.
  process.on('SIGINT', () => undefined);
  process.on('SIGTERM', () => child.kill());
  child.on('exit', (code) => process.exit(code ?? 1));
  child.on('error', (error) => {
    console.error(\`Could not start \${program} (\${error.code}).\`);
    process.exit(1);
  });
}

const text = readEnvFile();
const variables = variablesIn(text);
if (command.length > 0) {
  start(command, variables);
} else if (variables.size > 0 && process.env.CLAUDE_ENV_FILE) {
  exportToBash(variables, process.env.CLAUDE_ENV_FILE);
  warnOfMissing(text);
}
`],["log-commands.mjs",`// Logs each shell command that Claude asks to run, one JSON object a line, with credentials masked.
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
  for (const { start, end } of findCredentials(text)) shown.fill('\\0', start, end);
  return shown.join('').replace(/\\0+/g, '***');
}

/** The folder ignores itself in git. A link could lead anywhere, so none is followed. */
function privateFolder(project) {
  const folder = resolve(project, FOLDER);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  if (lstatSync(folder).isSymbolicLink()) throw new Error(\`\${FOLDER} is a link\`);
  try {
    writeFileSync(join(folder, '.gitignore'), '*\\n', { flag: 'wx' });
  } catch (error) {
    if (error.code !== 'EEXIST') throw error;
  }
  return folder;
}

function append(folder, record) {
  const log = join(folder, 'commands.jsonl');
  const stats = lstatSync(log, { throwIfNoEntry: false });
  if (stats && !stats.isFile()) throw new Error(\`\${log} is not a plain file\`);
  try {
    if (stats?.size >= MAX_LOG_BYTES) renameSync(log, join(folder, 'commands.old.jsonl'));
  } catch (error) {
    // The hook of a parallel call has just moved it.
    if (error.code !== 'ENOENT') throw error;
  }
  appendFileSync(log, \`\${JSON.stringify(record)}\\n\`, { mode: 0o600 });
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
    console.error(\`The command was not logged: \${error.message}\`);
    process.exitCode = 1;
  }
}
`],["session-start.mjs",`// SessionStart: installs the project's dependencies, puts its tools on Bash's PATH, runs its checks
// and tells Claude how that went. It never fails the start.
import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { json } from 'node:stream/consumers';
import { clearTimeout, setTimeout } from 'node:timers';
import { fileURLToPath } from 'node:url';

// Each project has a \`folder\`, in which the rest applies:
//   install   runs again when one of the \`inputs\` has changed, or \`packages\` is gone
//   packages  is the folder that the install fills: node_modules, or a virtual environment
//   exported  says whether the programs in \`packages\` go on Bash's PATH
//   checks    run after the install
const PROJECTS = [];

const REMOTE_ONLY = false;

// Less than the hook's time-out in the settings, after which Claude Code drops the report.
const TOTAL_SECONDS = 110;
const CHECK_SECONDS = 30;
const EXCERPT_CHARACTERS = 1000;
const REPORT_CHARACTERS = 6000;

const ROOT = process.env.CLAUDE_PROJECT_DIR || fileURLToPath(new URL('../..', import.meta.url));
const STAMPS = path.join(homedir(), '.cache', 'claude-session-start');
const WINDOWS = process.platform === 'win32';
const DEADLINE = Date.now() + TOTAL_SECONDS * 1000;

const lines = [];
const excerpts = [];
let running;

async function main() {
  if (REMOTE_ONLY && process.env.CLAUDE_CODE_REMOTE !== 'true') return;
  const { source } = await json(process.stdin).catch(() => ({}));
  // These go on with the same work in the same folder, and need only the variables.
  const isContinuing = source === 'compact' || source === 'clear';
  const ready = [];
  for (const project of isContinuing ? [] : PROJECTS) {
    if (await install(project)) ready.push(project);
  }
  exportVariables();
  for (const project of ready) {
    for (const check of project.checks) await step(project, check, CHECK_SECONDS);
  }
}

/** Resolves to whether the dependencies are in place. */
async function install(project) {
  if (!fs.existsSync(inside(project))) {
    note(project, 'the folder is gone, so it was skipped.');
    return false;
  }
  const stamp = path.join(STAMPS, digest([inside(project), project.install]));
  if (read(stamp) === fingerprint(project)) {
    note(project, \`\\\`\${project.install}\\\` was skipped: nothing changed since it last ran.\`);
    return true;
  }
  // An install that is cut short must not pass for the one before it.
  keepStamp(stamp, '');
  const isInstalled =
    (await makeVirtualEnvironment(project)) && (await step(project, project.install));
  if (isInstalled) keepStamp(stamp, fingerprint(project));
  else note(project, 'dependencies may be missing, so no check was run.');
  return isInstalled;
}

function fingerprint(project) {
  const inputs = project.inputs.map((name) => read(inside(project, name)));
  const hasPackages = project.packages && fs.existsSync(inside(project, project.packages));
  return digest([inputs, hasPackages, process.version]);
}

function keepStamp(stamp, text) {
  try {
    fs.mkdirSync(STAMPS, { recursive: true });
    fs.writeFileSync(stamp, text);
  } catch {
    // Without a stamp, the next session only installs again.
  }
}

/** Without one, pip would install into the system's Python. uv and Poetry make their own. */
async function makeVirtualEnvironment(project) {
  if (!project.install.startsWith('pip ')) return true;
  const pip = WINDOWS ? 'Scripts/pip.exe' : 'bin/pip';
  if (fs.existsSync(inside(project, project.packages, pip))) return true;
  const python = WINDOWS ? 'python' : 'python3';
  if (!(await step(project, \`\${python} -m venv \${project.packages}\`))) return false;
  fs.writeFileSync(inside(project, project.packages, '.gitignore'), '*\\n');
  return true;
}

/** The folder of the project's own programs, and the virtual environment that holds them. */
function toolsOf(project) {
  if (!project.packages) return {};
  const packages = inside(project, project.packages);
  if (project.packages === 'node_modules') return { bin: path.join(packages, '.bin') };
  if (!fs.existsSync(path.join(packages, 'pyvenv.cfg'))) return {};
  return { bin: path.join(packages, WINDOWS ? 'Scripts' : 'bin'), venv: packages };
}

/** Claude Code runs this file before each Bash command. Other hooks write to it too. */
function exportVariables() {
  const file = process.env.CLAUDE_ENV_FILE;
  if (!file) return;
  for (const project of PROJECTS.filter(({ exported }) => exported)) {
    const { bin, venv } = toolsOf(project);
    if (!bin) continue;
    const pathLine = \`export PATH=\${quote(asBashPath(bin))}:"$PATH"\\n\`;
    const text = venv ? \`\${pathLine}export VIRTUAL_ENV=\${quote(venv)}\\n\` : pathLine;
    if (!read(file).includes(text)) fs.appendFileSync(file, \`\\n\${text}\`);
    note(project, \`\${path.relative(inside(project), bin)} is on Bash's PATH.\`);
  }
}

/** Runs a command and notes the outcome. Resolves to whether it passed. */
async function step(project, command, seconds = TOTAL_SECONDS) {
  const limit = Math.min(seconds * 1000, DEADLINE - Date.now());
  if (limit < 500) {
    note(project, \`\\\`\${command}\\\` was not run: the time was used up.\`);
    return false;
  }
  const { code, isLate, output } = await run(project, command, limit);
  if (isLate) {
    note(project, \`\\\`\${command}\\\` was stopped after \${Math.ceil(limit / 1000)} s, unfinished.\`);
    return false;
  }
  note(project, \`\\\`\${command}\\\` \${code === 0 ? 'passed' : \`failed (\${code})\`}.\`);
  if (code !== 0 && output.trim()) {
    const excerpt = masked(output).trim().slice(-EXCERPT_CHARACTERS);
    excerpts.push(\`\\nThe end of what \\\`\${command}\\\` printed in \${project.folder}:\\n\${excerpt}\`);
  }
  return code === 0;
}

function run(project, command, limit) {
  return new Promise((resolve) => {
    const child = spawn(command, {
      cwd: inside(project),
      env: environmentOf(project),
      shell: shell(),
      stdio: ['ignore', 'pipe', 'pipe'],
      // In a process group of its own, all that it starts can be ended with it.
      detached: !WINDOWS,
      windowsHide: true,
    });
    running = child;
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => (output = (output + text).slice(-20_000)));
    }
    const finish = (outcome) => {
      clearTimeout(timer);
      kill(child);
      child.removeAllListeners('exit').removeAllListeners('close');
      child.stdout.destroy();
      child.stderr.destroy();
      child.unref();
      running = undefined;
      resolve({ ...outcome, output });
    };
    let timer = setTimeout(finish, limit, { isLate: true });
    child.on('error', (error) => finish({ code: error.code }));
    child.on('close', (code, signal) => finish({ code: code ?? signal }));
    child.on('exit', (code, signal) => {
      // What it left in the background may hold the pipes open for good.
      clearTimeout(timer);
      timer = setTimeout(finish, 500, { code: code ?? signal });
    });
  });
}

function kill(child) {
  try {
    if (!WINDOWS) process.kill(-child.pid, 'SIGKILL');
    else if (child.exitCode === null) spawnSync('taskkill', ['/pid', \`\${child.pid}\`, '/t', '/f']);
  } catch {
    // Nothing of it is left.
  }
}

/** CI keeps tools from watching files and from asking questions. */
function environmentOf(project) {
  const { bin, venv } = toolsOf(project);
  const PATH = [bin, process.env.PATH].filter(Boolean).join(path.delimiter);
  return { ...process.env, CI: 'true', NO_COLOR: '1', PATH, ...(venv && { VIRTUAL_ENV: venv }) };
}

/** The commands are written for a POSIX shell, which on Windows comes with git. */
function shell() {
  if (!WINDOWS) return true;
  const { CLAUDE_CODE_GIT_BASH_PATH, ProgramFiles = '' } = process.env;
  const bash = CLAUDE_CODE_GIT_BASH_PATH || path.join(ProgramFiles, 'Git', 'bin', 'bash.exe');
  return fs.existsSync(bash) ? bash : true;
}

import { findCredentials } from './credentials.mjs';

/** A failing install likes to print the registry's credentials. */
function masked(output) {
  const characters = output.split('');
  for (const { start, end } of findCredentials(output)) characters.fill('*', start, end);
  return Object.entries(process.env)
    .filter(([name, value]) => /token|secret|passw|_key$/i.test(name) && value.length >= 8)
    .reduce((text, [, value]) => text.replaceAll(value, '***'), characters.join(''));
}

function note(project, text) {
  lines.push(project.folder === '.' ? \`- \${text}\` : \`- \${project.folder}: \${text}\`);
}

function report() {
  if (lines.length === 0) return;
  const text = ['Project set-up at the start of this session:', ...lines, ...excerpts].join('\\n');
  const additionalContext = text.slice(0, REPORT_CHARACTERS);
  console.log(
    JSON.stringify({ hookSpecificOutput: { hookEventName: 'SessionStart', additionalContext } }),
  );
}

function inside(project, ...names) {
  return path.resolve(ROOT, project.folder, ...names);
}

function read(file) {
  return fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '';
}

function digest(value) {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex');
}

function quote(text) {
  return \`'\${text.replaceAll("'", String.raw\`'\\''\`)}'\`;
}

/** Git Bash writes C:\\ as /c/, since a colon would split PATH. */
function asBashPath(folder) {
  return WINDOWS ? folder.replace(/^(\\w):/, '/$1').replaceAll('\\\\', '/') : folder;
}

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  process.on(signal, () => {
    if (running) kill(running);
    process.exit(0);
  });
}

await main().catch((error) => lines.push(\`- The set-up stopped early: \${error.message}\`));
report();
`],["session-summary.mjs",`// When a session ends, saves what was asked, which files were edited and Claude's last answer, as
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
const SUMMARY_NAME = /^\\d{4}-\\d\\d-\\d\\d-\\d{4}-[\\w-]+\\.md$/;

const project = process.env.CLAUDE_PROJECT_DIR ?? '.';

import { findCredentials } from './credentials.mjs';

function masked(text) {
  const shown = text.split('');
  for (const { start, end } of findCredentials(text)) shown.fill('\\0', start, end);
  return shown.join('').replace(/\\0+/g, '***');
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
  if (!/^(?:<[a-z]+-[a-z-]+>|\\[Request interrupted)/.test(text)) return text;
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
  return [...new Set(paths)].map((path) => relative(project, path).replaceAll('\\\\', '/'));
}

function list(items) {
  const lines = items
    .slice(0, MAX_LIST_ITEMS)
    .map((item) => \`- \${masked(item).replace(/\\s+/g, ' ').trim().slice(0, 200)}\`);
  if (items.length > lines.length) lines.push(\`- and \${items.length - lines.length} more\`);
  return lines.join('\\n') || 'None.';
}

function summaryOf(id, { start, end, prompts, calls, answer }) {
  return [
    \`# Session \${id}\`,
    \`From \${start} to \${end}. Go on with \\\`claude --resume \${id}\\\`.\`,
    \`## Asked\\n\\n\${list(prompts.filter(Boolean))}\`,
    \`## Files edited\\n\\n\${list(editedFiles(calls))}\`,
    \`## Last answer\\n\\n\${masked(answer).slice(0, MAX_ANSWER_LENGTH) || 'None.'}\\n\`,
  ].join('\\n\\n');
}

/** The folder ignores itself in git. A link could lead anywhere, so none is followed. */
function privateFolder(project) {
  const folder = resolve(project, FOLDER);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  if (lstatSync(folder).isSymbolicLink()) throw new Error(\`\${FOLDER} is a link\`);
  try {
    writeFileSync(join(folder, '.gitignore'), '*\\n', { flag: 'wx' });
  } catch (error) {
    if (error.code !== 'EEXIST') throw error;
  }
  return folder;
}

/** Named by its start, so that a resumed session replaces its own summary. */
function save(id, session) {
  const folder = privateFolder(project);
  const start = new Date(session.start).toISOString().slice(0, 16);
  const name = \`\${start.replace('T', '-').replace(':', '')}-\${id}.md\`;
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
  if (/^[\\w-]+$/.test(id ?? '') && existsSync(transcript ?? '')) {
    const session = await readSession(transcript);
    if (session.answer || session.calls.size > 0) save(id, session);
  }
} catch (error) {
  console.error(\`No summary was saved: \${error.message}\`);
  process.exitCode = 1;
}
`],["stage-edits.mjs",`// PostToolUse: stages the file that Claude has just edited.
// It leaves alone a file that git ignores, one outside the project, and one in a merge conflict.
import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

const ATTEMPTS = 10;

function isInside(folder, path) {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** Runs beside the file, so that a submodule or a worktree uses its own index. */
function git(file, ...args) {
  return spawnSync('git', ['--literal-pathspecs', ...args, '--', basename(file)], {
    cwd: dirname(file),
    encoding: 'utf8',
    // Windows would otherwise prefer a git.exe that lies beside the file.
    env: { ...process.env, NoDefaultCurrentDirectoryInExePath: '1' },
  });
}

async function stage(file) {
  const isChanged = git(file, 'ls-files', '--modified', '--others', '--exclude-standard').stdout;
  // Staging a file in conflict would mark the conflict as resolved.
  if (!isChanged || git(file, 'ls-files', '--unmerged').stdout) return;

  for (let attempt = 1; ; attempt++) {
    const { status, stderr } = git(file, 'add');
    if (status === 0) return;
    // Edits that run side by side compete for the index.
    if (attempt === ATTEMPTS || !stderr.includes('index.lock')) {
      console.log(JSON.stringify({ systemMessage: \`\${file} was not staged: \${stderr.trim()}\` }));
      return;
    }
    await sleep(100);
  }
}

// Input that cannot be read names no file.
const { cwd = '.', tool_input: input } = (await json(process.stdin).catch(() => null)) ?? {};
const edited = input?.file_path ?? input?.notebook_path;
if (typeof edited === 'string' && typeof cwd === 'string' && existsSync(resolve(cwd, edited))) {
  const file = realpathSync.native(resolve(cwd, edited));
  if (isInside(realpathSync.native(process.env.CLAUDE_PROJECT_DIR ?? cwd), file)) await stage(file);
}
`],["webhook.mjs",`// Posts a line to Slack, Discord or any other webhook when Claude Code waits for you or finishes.
// It sends the project's name and Claude Code's notice: no prompt, answer or code.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';

/** The URL is a credential: export it in your shell. Where it is not set, nothing is sent. */
const URL_VARIABLE = 'CLAUDE_WEBHOOK_URL';
const MESSAGES = { Notification: 'Claude needs your attention', Stop: 'Claude has finished' };
const TIMEOUT_MS = 5000;

function bodyFor(url, { hook_event_name: event, message }) {
  const project = basename(process.env.CLAUDE_PROJECT_DIR ?? process.cwd());
  const text = \`\${project}: \${message ?? MESSAGES[event] ?? event}\`.slice(0, 1000);
  if (/(^|\\.)discord(app)?\\.com$/.test(url.hostname))
    return { content: text, allowed_mentions: { parse: [] } };
  // Slack, Mattermost and Google Chat read \`text\`. There, <!channel> would call everybody.
  return { text: text.replaceAll('<', '\u2039').replaceAll('>', '\u203A') };
}

/** Says what went wrong, if anything. An error's own message may quote the URL, so none is used. */
async function post(address, input) {
  if (!/^https?:\\/\\//i.test(address) || !URL.canParse(address)) return 'it is not an http(s) URL';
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
    return response.ok ? undefined : \`the server answered \${response.status}\`;
  } catch (error) {
    return \`the request failed (\${error.cause?.code ?? error.name})\`;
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
    console.error(\`Nothing was posted to the webhook: \${problem}. Check \${URL_VARIABLE}.\`);
    process.exitCode = 1;
  }
}
`]]);module.exports={__esModule:!0,get a(){return e}};
