// Loads the variables of an env file, which is read as data: nothing in it is expanded or run.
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
  /^[ \t]*(?:export[ \t]+)?([A-Za-z_]\w*)[ \t]*=[ \t]*(?:((?:'[^']*'|\\')+)|"((?:\\[^]|[^"\\])*)"|(.*?))(?:[ \t]*(?<=[ \t])#.*|[ \t]*)$/gm;
const NEEDED_AT_START = /^# Needed when Claude Code starts: (.*)$/gm;

const [envFile = '.claude/secrets.env', ...command] = process.argv.slice(2);
const project = resolve(dirname(fileURLToPath(import.meta.url)), '..', '..');

function readEnvFile() {
  try {
    return readFileSync(resolve(project, envFile), 'utf8').replace(/^\uFEFF/, '');
  } catch (error) {
    // Someone who has only cloned the project has no such file.
    if (error.code === 'ENOENT' && command.length === 0) return '';
    console.error(`Could not read ${envFile} (${error.code}).`);
    process.exit(1);
  }
}

function variablesIn(text) {
  const variables = new Map();
  for (const [, name, single, double, bare] of text.matchAll(ASSIGNMENT)) {
    const value =
      single?.replace(/'([^']*)'|\\'/g, (_, inner) => inner ?? "'") ??
      double?.replace(/\\([n"\\$`])/g, (_, escaped) => (escaped === 'n' ? '\n' : escaped)) ??
      bare;
    variables.set(name, value);
  }
  return variables;
}

function exportToBash(variables, target) {
  const lines = [...variables].map(
    ([name, value]) => `export ${name}='${value.replaceAll("'", "'\\''")}'\n`,
  );
  // Another hook may have made the file, readable by all and without a last line end.
  appendFileSync(target, '\n', { mode: 0o600 });
  chmodSync(target, 0o600);
  appendFileSync(target, lines.join(''));
}

/** MCP servers and hooks get only the environment that Claude Code was started with. */
function warnOfMissing(text) {
  const needed = [...text.matchAll(NEEDED_AT_START)].flatMap(([, names]) => names.split(' '));
  const missing = [...new Set(needed)].filter((name) => name && !process.env[name]);
  if (missing.length === 0) return;
  const systemMessage =
    `MCP servers and hooks do not have ${missing.join(', ')}. ` +
    `Start Claude Code with: node .claude/hooks/load-secrets.mjs ${envFile} claude`;
  console.log(JSON.stringify({ systemMessage }));
}

function start([program, ...args], variables) {
  const env = { ...process.env, ...Object.fromEntries(variables) };
  // On Windows, npm installs claude as a .cmd file, which only a shell can start.
  const shell = process.platform === 'win32';
  const words = shell ? args.map((arg) => `"${arg.replaceAll('"', '""')}"`) : args;
  const child = spawn(program, words, { env, shell, stdio: 'inherit' });
  // The terminal sends Ctrl-C to the program as well, and it decides whether to end.
  process.on('SIGINT', () => undefined);
  process.on('SIGTERM', () => child.kill());
  child.on('exit', (code) => process.exit(code ?? 1));
  child.on('error', (error) => {
    console.error(`Could not start ${program} (${error.code}).`);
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
