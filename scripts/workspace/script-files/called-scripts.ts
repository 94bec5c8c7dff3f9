// Follows a shell command to the script files that it runs.
import { isAbsolute, join, resolve } from 'node:path';
import { languageOf, scriptCall, type Language } from '../../syntax/script-call.ts';
import type { ShellScript, SimpleCommand } from '../../syntax/shell-script.ts';
import { expandWord, type Piece, type ShellWord } from '../../syntax/shell-words.ts';
import type { Disk, SourceFile } from '../disk.ts';

/** What is known of the place where a command runs. */
export interface Surroundings {
  disk: Disk;
  /** The folder in which the session starts. */
  workingFolder: string | undefined;
  repository: string | undefined;
  /** For a command in a script file, the folder of that file. */
  scriptFolder?: string | undefined;
  variables: Readonly<Record<string, string | undefined>>;
}

export interface CalledScript {
  /** The simple command that runs it. */
  command: SimpleCommand;
  /** The word that names it. */
  word: ShellWord;
  /** Absolute; undefined when only a run can tell. */
  path: string | undefined;
  /** The path as the shell sees it, when that depends on the working folder. */
  relativePath: string | undefined;
  file: SourceFile | undefined;
  /** Undefined when the script is run directly. */
  interpreter: string | undefined;
  language: Language | undefined;
  args: string[];
}

const REPOSITORY_ROOT = /^(\$\(|`)\s*git (-C \S+ )?rev-parse --show-toplevel\b/;
const DIRNAME = String.raw`\$\(dirname (-- )?"?\$\{?(0|BASH_SOURCE(\[0\])?)\}?"?\)`;
const SCRIPT_FOLDER = new RegExp(`^(${DIRNAME}|\\$\\(cd (-- )?"?${DIRNAME}"? && pwd( -P)?\\))$`);

export function calledScripts(shell: ShellScript, start: Surroundings): CalledScript[] {
  const scripts: CalledScript[] = [];
  const around = { ...start, variables: { ...start.variables } };
  let folder: string | undefined = '.';
  for (const command of shell.commands) {
    const [program, operand] = command.words;
    for (const { name, value } of program ? [] : command.assignments) {
      const isCertain = value && !command.conditional;
      around.variables[name] = isCertain ? pathOf(value.pieces, around) : undefined;
    }
    if (program?.value === 'cd' || program?.value === 'pushd') {
      const target = operand && !command.substituted ? pathOf(operand.pieces, around) : undefined;
      folder = target?.startsWith('-') ? undefined : follow(folder, target);
    }
    const call = scriptCall(command.words);
    if (!call) continue;
    const { script: word, interpreter } = call;
    // The shell looks for a bare name on PATH.
    const isOnPath = interpreter === undefined && !/[/\\]/.test(word.value);
    const named = isOnPath ? undefined : follow(folder, pathOf(word.pieces, around));
    const path = follow(around.workingFolder, named);
    const file = path === undefined ? undefined : around.disk.text(path);
    scripts.push({
      command,
      word,
      path,
      relativePath: named === undefined || isAbsolute(named) ? undefined : named,
      file,
      interpreter,
      language: call.language ?? (file && languageOf(file.path, file.text)),
      args: call.args.map(({ value }) => value),
    });
  }
  return scripts;
}

/** The path that a word names, or undefined when only a run can tell. */
function pathOf(pieces: readonly Piece[], around: Surroundings): string | undefined {
  const known = pieces.flatMap((piece, index): Piece[] => {
    const { quote } = piece;
    if (piece.kind === 'variable') return [piece];
    if (piece.kind === 'dynamic') {
      const folder = SCRIPT_FOLDER.test(piece.text) ? around.scriptFolder : undefined;
      const text = REPOSITORY_ROOT.test(piece.text) ? around.repository : folder;
      return [text === undefined ? piece : { kind: 'text', text, quote }];
    }
    if (quote !== 'none') return [piece];
    if (/^~[^/]/.test(piece.text)) return [{ ...piece, kind: 'dynamic' }];
    if (index > 0 || !piece.text.startsWith('~')) return [piece];
    return [
      { kind: 'variable', name: 'HOME', quote },
      { ...piece, text: piece.text.slice(1) },
    ];
  });
  return expandWord(known, around.variables);
}

function follow(folder: string | undefined, path: string | undefined): string | undefined {
  if (path === undefined) return undefined;
  if (isAbsolute(path)) return resolve(path);
  // A drive letter names a place on a Windows machine.
  if (/^[A-Za-z]:/.test(path)) return undefined;
  return folder === undefined ? undefined : join(folder, path);
}
