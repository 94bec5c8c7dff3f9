import { extname } from 'node:path';
import { isUtf16 } from '../../../syntax/encoding.ts';
import { quote } from '../../../syntax/phrases.ts';
import { languageOf } from '../../../syntax/script-call.ts';
import { lineAround, spanAt } from '../../../syntax/span.ts';
import type { SourceFile } from '../../../workspace/disk.ts';
import { hasShebang } from '../../../workspace/script-files/script-file.ts';
import { replace, saveAsUtf8, unsafe, type Fix } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { launchedScripts, type LaunchedScript } from '../../subjects/launches.ts';
import { failureOf, lossOf } from './failure.ts';

const INTERPRETERS: Partial<Record<string, string>> = {
  '.sh': 'bash',
  '.py': 'python3',
  '.js': 'node',
  '.cjs': 'node',
  '.mjs': 'node',
  '.rb': 'ruby',
  '.pl': 'perl',
};

export default defineRule({
  id: 'script-shebang',
  severity: 'error',
  loses: 'component',
  summary: 'A script that is run directly has no working "#!" line.',
  reason:
    'The line counts only as the very first bytes of the file. Without it a hook in exec form ' +
    'cannot start, and in shell form the file is read as a shell script, whatever its language.',
  on: launchedScripts,
  check(script, { report }) {
    const { launch, file, interpreter } = script;
    if (!file || interpreter !== undefined) return;
    const isUnrooted = hasShebang(file) && /^#! ?(usr\/)?bin\//.test(file.text);
    if (!isUnrooted && (hasShebang(file) || runsWithoutShebang(script, file))) return;
    const [cause, fix] = isUnrooted ? unrooted(file) : diagnose(file);
    report({
      file,
      at: lineAround(file.text, 0),
      message: `${failureOf(launch)}: ${cause}`,
      loses: lossOf(launch),
      fix,
    });
  },
});

/** A shell falls back on reading the file itself. */
function runsWithoutShebang({ launch }: LaunchedScript, file: SourceFile): boolean {
  if (/\.(cmd|bat|ps1)$/i.test(file.path)) return true;
  if (isUtf16(file.encoding) || (launch.isExecForm && launch.shells.length === 0)) return false;
  const language = languageOf(file.path, file.text.trimStart());
  return language === 'shell' || (language === 'other' && !INTERPRETERS[extname(file.path)]);
}

function unrooted(file: SourceFile): [string, Fix] {
  return [
    'the interpreter\'s path lacks its leading "/". Add it.',
    replace(file, spanAt(file.text.search(/usr|bin/)), '/'),
  ];
}

function diagnose(file: SourceFile): [string, Fix | undefined] {
  const { text, path } = file;
  if (text.startsWith('#!')) {
    return [
      'a byte-order mark hides the "#!" line. Save the file as UTF-8 without one.',
      saveAsUtf8(file),
    ];
  }
  if (text.trimStart().startsWith('#!')) {
    const padding = spanAt(0, text.indexOf('#!'));
    return [
      'the "#!" line is not the first. Remove the blanks before it.',
      replace(file, padding, ''),
    ];
  }
  const program = INTERPRETERS[extname(path)];
  const line = `#!/usr/bin/env ${program ?? '<interpreter>'}`;
  return [
    `this script does not name its interpreter. Start it with ${quote(line)}.`,
    program === undefined ? undefined : unsafe(replace(file, spanAt(0), `${line}\n`)),
  ];
}
