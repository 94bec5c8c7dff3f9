// Checks tools, their versions and environment variables when a session starts. Claude is told the
// outcome, and you are told what is wrong. No variable's value is ever shown.
import { exec } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { promisify } from 'node:util';

/** `run` prints a version. With `when`, the tool is needed only in a project that has that file. */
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
    const [version] = /\d+(?:\.\d+)+/.exec(`${stdout}\n${stderr}`) ?? [];
    if (!atLeast || (version && !isOlder(version, String(atLeast))))
      return { found: version ? `${name} ${version}` : name };
    return {
      problem: `${name} is ${version ?? 'of no known version'}, but ${atLeast} or later is needed`,
    };
  } catch (error) {
    return {
      problem: `${name} ${error.killed ? 'did not answer in time' : 'is missing or does not run'}`,
    };
  }
}

function checkVariable(name) {
  return process.env[name] ? { found: `${name} is set` } : { problem: `${name} is not set` };
}

const needed = TOOLS.filter(({ when }) => !when || existsSync(resolve(project, when)));
const results = [...(await Promise.all(needed.map(checkTool))), ...VARIABLES.map(checkVariable)];
const found = results.flatMap((result) => result.found ?? []).join(', ');
const problems = results.flatMap((result) => result.problem ?? []).join('; ');

const warning = problems ? `Environment check: ${problems}.` : undefined;
const additionalContext = [found && `Environment: ${found}.`, warning].filter(Boolean).join('\n');
const hookSpecificOutput = { hookEventName: 'SessionStart', additionalContext };
console.log(JSON.stringify({ systemMessage: warning, hookSpecificOutput }));
