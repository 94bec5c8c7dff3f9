// SessionStart: installs the project's dependencies, puts its tools on Bash's PATH, runs its checks
// and tells Claude how that went. It never fails the start.
import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { json } from 'node:stream/consumers';
import { clearTimeout, setTimeout } from 'node:timers';
import { fileURLToPath } from 'node:url';

// Each project has a `folder`, in which the rest applies:
//   install   runs again when one of the `inputs` has changed, or `packages` is gone
//   packages  is the folder that the install fills: node_modules, or a virtual environment
//   exported  says whether the programs in `packages` go on Bash's PATH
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
    note(project, `\`${project.install}\` was skipped: nothing changed since it last ran.`);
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
  if (!(await step(project, `${python} -m venv ${project.packages}`))) return false;
  fs.writeFileSync(inside(project, project.packages, '.gitignore'), '*\n');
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
    const pathLine = `export PATH=${quote(asBashPath(bin))}:"$PATH"\n`;
    const text = venv ? `${pathLine}export VIRTUAL_ENV=${quote(venv)}\n` : pathLine;
    if (!read(file).includes(text)) fs.appendFileSync(file, `\n${text}`);
    note(project, `${path.relative(inside(project), bin)} is on Bash's PATH.`);
  }
}

/** Runs a command and notes the outcome. Resolves to whether it passed. */
async function step(project, command, seconds = TOTAL_SECONDS) {
  const limit = Math.min(seconds * 1000, DEADLINE - Date.now());
  if (limit < 500) {
    note(project, `\`${command}\` was not run: the time was used up.`);
    return false;
  }
  const { code, isLate, output } = await run(project, command, limit);
  if (isLate) {
    note(project, `\`${command}\` was stopped after ${Math.ceil(limit / 1000)} s, unfinished.`);
    return false;
  }
  note(project, `\`${command}\` ${code === 0 ? 'passed' : `failed (${code})`}.`);
  if (code !== 0 && output.trim()) {
    const excerpt = masked(output).trim().slice(-EXCERPT_CHARACTERS);
    excerpts.push(`\nThe end of what \`${command}\` printed in ${project.folder}:\n${excerpt}`);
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
    else if (child.exitCode === null) spawnSync('taskkill', ['/pid', `${child.pid}`, '/t', '/f']);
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
  lines.push(project.folder === '.' ? `- ${text}` : `- ${project.folder}: ${text}`);
}

function report() {
  if (lines.length === 0) return;
  const text = ['Project set-up at the start of this session:', ...lines, ...excerpts].join('\n');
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
  return `'${text.replaceAll("'", String.raw`'\''`)}'`;
}

/** Git Bash writes C:\ as /c/, since a colon would split PATH. */
function asBashPath(folder) {
  return WINDOWS ? folder.replace(/^(\w):/, '/$1').replaceAll('\\', '/') : folder;
}

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  process.on(signal, () => {
    if (running) kill(running);
    process.exit(0);
  });
}

await main().catch((error) => lines.push(`- The set-up stopped early: ${error.message}`));
report();
