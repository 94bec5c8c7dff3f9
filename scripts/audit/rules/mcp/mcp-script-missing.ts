import { basename, dirname, join, posix } from 'node:path';
import { quote } from '../../../syntax/phrases.ts';
import { nearestName } from '../../../syntax/spelling.ts';
import { stringAt } from '../../../syntax/tree.ts';
import { isMissing } from '../../../workspace/script-files/script-file.ts';
import { setString, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { explainAbsence } from '../../subjects/install-steps.ts';
import { isBuildProduct, mcpLaunches } from '../../subjects/mcp-launches.ts';

export default defineRule({
  id: 'mcp-script-missing',
  severity: 'error',
  loses: 'component',
  summary: 'The script that starts a server does not exist.',
  reason:
    'The server is listed but fails to start, and its tools never appear. A file that a build or ' +
    'an install would produce, or that is in a submodule, is no error.',
  on: mcpLaunches,
  check({ server, word, path, isRelative }, { report, setup }) {
    const { disk, root } = setup;
    if (!path || !isMissing(disk, path) || isBuildProduct(setup, path)) return;
    const place = { file: server.file, at: word.span };
    const failure = `The server ${quote(server.entry.key)} fails to start`;
    const absence = explainAbsence(setup, path);
    if (absence) {
      report({ ...place, severity: 'suggestion', message: `${failure} here: ${absence}` });
      return;
    }

    const cwd = isRelative ? stringAt(server.node, 'cwd')?.value : undefined;
    const sibling = nearestName(
      basename(path),
      disk.list(dirname(path)).map(({ name }) => name),
    );
    const meant =
      cwd !== undefined && disk.kind(join(root, cwd, word.value)) === 'file'
        ? posix.join(cwd, word.value)
        : sibling && word.value.replace(/[^/]+$/, () => sibling);
    report({
      ...place,
      message:
        `${failure}: ${quote(word.value)} does not exist. ` +
        (meant ? `Write ${quote(meant)}.` : 'Correct the path or add the file.'),
      fix: meant ? unsafe(setString(server.file, word, meant)) : undefined,
    });
  },
});
