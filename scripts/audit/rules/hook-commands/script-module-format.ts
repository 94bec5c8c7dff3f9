import { basename, extname } from 'node:path';
import { parseJson } from '../../../syntax/json.ts';
import { quote } from '../../../syntax/phrases.ts';
import { lineAround } from '../../../syntax/span.ts';
import { stringAt } from '../../../syntax/tree.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import type { SourceFile } from '../../../workspace/disk.ts';
import { packageFileOf } from '../../../workspace/script-files/script-file.ts';
import { defineRule } from '../../rule.ts';
import { launchedScripts } from '../../subjects/launches.ts';
import { failureOf, lossOf } from './failure.ts';

const REQUIRE = /^(?:(?:const|let|var) [^=\n]+=[^=>\n'"`]*?|\} = )?\brequire\(|^module\.exports\b/m;
const OWN_REQUIRE = /createRequire|\b(const|let|var|function) require\b|\.require =/;
const IMPORT = /^import (?:[\w*{][^\n]* from ['"]|['"]|\{$)/m;

export default defineRule({
  id: 'script-module-format',
  severity: 'error',
  loses: 'component',
  summary: 'A Node script is written in one module format and loaded in the other.',
  reason:
    'Node takes the format from the extension or from "type" in the nearest package.json, which ' +
    'for a script in .claude/ is that of the project. The script crashes with exit 1, which ' +
    'blocks nothing.',
  on: launchedScripts,
  check({ launch, file, interpreter, command }, { report, setup }) {
    if (!file || !/\bnode$/m.test(interpreter ?? /^#!.*/.exec(file.text)?.[0] ?? '')) return;
    // A loader can make either format work.
    if (command.words.some(({ value }) => /^(-r|--require|--import|--loader)/.test(value))) return;
    const format = formatOf(file, setup);
    const clash =
      format === 'commonjs'
        ? IMPORT.exec(file.text)
        : format === 'module' && !OWN_REQUIRE.test(file.text) && REQUIRE.exec(file.text);
    if (!clash || isInTemplateOrComment(file.text, clash.index)) return;
    const [loadedAs, extension] =
      format === 'module' ? ['an ES module', '.cjs'] : ['CommonJS', '.mjs'];
    const name = basename(file.path, extname(file.path)) + extension;
    report({
      file,
      at: lineAround(file.text, clash.index),
      message: `${failureOf(launch)}: Node loads this script as ${loadedAs} and crashes here. Rename it to ${quote(name)}, in the command too.`,
      loses: lossOf(launch),
    });
  },
});

/** Undefined where Node tells the format from the code. */
function formatOf({ path }: SourceFile, { disk, kind, root }: Setup): string | undefined {
  if (path.endsWith('.mjs')) return 'module';
  if (path.endsWith('.cjs')) return 'commonjs';
  if (!path.endsWith('.js')) return undefined;
  // A plugin is installed without the folders around it.
  const manifest = packageFileOf(disk, path, kind === 'project' ? disk.boundary : root);
  return manifest && stringAt(parseJson(manifest.text).root, 'type')?.value;
}

function isInTemplateOrComment(text: string, offset: number): boolean {
  const before = `\n${text.slice(0, offset)}`;
  const isInComment = before.lastIndexOf('\n/*') > before.lastIndexOf('*/');
  return isInComment || before.split('`').length % 2 === 0;
}
