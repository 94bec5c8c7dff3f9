import { isUtf16 } from '../../../syntax/encoding.ts';
import type { JsonFile, Setup } from '../../../workspace/discovery/setup.ts';
import { saveAsUtf8 } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { jsonFiles } from '../../subjects/documents.ts';
import { lossOf } from './json-loss.ts';

export default defineRule({
  id: 'json-encoding',
  severity: 'error',
  loses: 'everything',
  summary: 'A JSON file is saved in an encoding that Claude Code cannot read.',
  reason:
    'JSON files are read as UTF-8. Only settings may also be UTF-16LE with a byte-order mark, and ' +
    "a plugin's hooks and MCP files may not start with a byte-order mark at all. Windows " +
    'PowerShell writes both by default.',
  on: jsonFiles,
  check(json, { report, setup }) {
    const encoding = unreadableEncoding(json, setup);
    if (encoding === undefined) return;
    report({
      file: json.file,
      message: `${lossOf(json, setup)} It is saved as ${encoding}: save it as plain UTF-8.`,
      fix: saveAsUtf8(json.file),
    });
  },
});

function unreadableEncoding(json: JsonFile, setup: Setup): string | undefined {
  const { encoding, bom } = json.file;
  if (!isUtf16(encoding)) {
    const isPluginPart = setup.kind === 'plugin' && json !== setup.plugin?.manifest;
    return bom && isPluginPart ? 'UTF-8 with a byte-order mark' : undefined;
  }
  if ('scope' in json && encoding === 'utf-16le' && bom) return undefined;
  return `${encoding.toUpperCase()}${bom ? '' : ' without a byte-order mark'}`;
}
