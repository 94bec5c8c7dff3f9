// Tells a hook that sets the project up from one that only prints or loads something.
import { homedir } from 'node:os';
import { basename } from 'node:path';
import { invocationsOf } from '../../syntax/invocations/index.ts';
import type { JsonObject } from '../../syntax/json-merge.ts';
import { shellQuote } from '../../syntax/shell-quote.ts';
import { parseShell } from '../../syntax/shell.ts';
import type { Disk } from '../../workspace/disk.ts';
import { calledScripts, type CalledScript } from '../../workspace/script-files/called-scripts.ts';
import { conditionOf } from '../stamp.ts';

const INSTALLS = [
  String.raw`(?:npm|pnpm|yarn|bun) (?:\S+ )*?(?:install|ci|i)`,
  String.raw`(?:pip3?|poetry|pipenv|pdm|bundle|composer|mise) install`,
  String.raw`(?:python[\d.]* -m|uv) pip install`,
  String.raw`(?:make|just|task|(?:npm|pnpm|yarn|bun)(?: run)?) (?:setup|bootstrap|install|deps)`,
  'uv sync|cargo fetch|go mod download|dotnet restore',
  String.raw`(?:mvnw?|gradlew?) (?:\S+ )*?(?:dependenc\S+|install)`,
].join('|');

const INSTALL_CALL = new RegExp(String.raw`^(?:${INSTALLS})(?: |$)|^yarn(?: --(?!version)|$)`);
const INSTALL_MENTION = new RegExp(String.raw`(?:^| )(?:${INSTALLS})(?: |$)`, 'm');
const TELLING_NAME = /^(?:session[-_]?start|set-?up|bootstrap|install)(?![a-z])/i;

/** A handler's command as one shell line, whether or not it has `args`. */
export function lineOf({ command, args }: JsonObject): string {
  if (typeof command !== 'string') return '';
  if (!Array.isArray(args)) return command;
  const words = [command, ...args.filter((arg) => typeof arg === 'string')];
  return words.map((word) => (word.startsWith('${') ? `"${word}"` : shellQuote(word))).join(' ');
}

export function setsProjectUp(line: string, disk: Disk, root: string): boolean {
  const variables = { CLAUDE_PROJECT_DIR: root, HOME: homedir() };
  const around = { disk, workingFolder: root, repository: root, variables };
  return (
    installs(line, root) ||
    calledScripts(parseShell(line), around).some((script) => isSetUpScript(script, root))
  );
}

function isSetUpScript({ word, file, language }: CalledScript, root: string): boolean {
  if (TELLING_NAME.test(basename(word.value))) return true;
  // Another recipe may speak of an install, and runs none.
  if (!file || conditionOf(file.text) !== 'unstamped') return false;
  if (language === 'shell') return installs(file.text, root);
  // Another language spells a command as one string or as a list of them.
  return INSTALL_MENTION.test(file.text.replace(/[ \t"'`,()[\]]+/g, ' '));
}

function installs(shell: string, cwd: string): boolean {
  return invocationsOf(shell, { cwd, home: homedir() }).some(({ program, args }) =>
    INSTALL_CALL.test([program, ...args.map(({ text }) => text)].join(' ')),
  );
}
