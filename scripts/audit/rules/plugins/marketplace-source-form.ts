import { localSource } from '../../../host/plugins/marketplace.ts';
import { stringAt } from '../../../syntax/tree.ts';
import { folderMeantBy, pluginRootOf } from '../../../workspace/discovery/marketplace.ts';
import { replace } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { marketplaceEntries } from '../../subjects/plugins.ts';
import { asDeclared } from './path-faults.ts';

const GITHUB = /^(?:github:|https:\/\/github\.com\/)([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/;

export default defineRule({
  id: 'marketplace-source-form',
  severity: 'error',
  loses: 'everything',
  summary: 'A plugin\'s "source" is a string that does not start with "./".',
  reason:
    'A string is a path from the root of the marketplace, the folder that holds .claude-plugin/. It ' +
    'starts with "./" and has no "..". A bare name needs "metadata.pluginRoot", and a repository needs an object.',
  on: marketplaceEntries,
  check({ file, node, loss }, { report, setup }) {
    const source = stringAt(node, 'source');
    if (!source || localSource(source.value, pluginRootOf(setup)) !== undefined) return;
    const folder = source.value === '' ? undefined : folderMeantBy(setup, source.value);
    const meant = folder ? JSON.stringify(asDeclared(setup, folder)) : remoteSource(source.value);
    report({
      file,
      at: source.span,
      message: `${loss} Write the source as ${meant ?? 'a path inside the marketplace that starts with "./", or as an object'}.`,
      cause: folder ? 'local path' : 'other source',
      fix: meant ? replace(file, source.span, meant) : undefined,
    });
  },
});

/** Silent on a URL with a user name, which may be a token. */
function remoteSource(source: string): string | undefined {
  const repo = GITHUB.exec(source)?.[1];
  if (repo) return `{ "source": "github", "repo": "${repo}" }`;
  const isGit = /^(https?:\/\/[^@?]+|git@.+)\.git$/.test(source);
  return isGit ? `{ "source": "url", "url": ${JSON.stringify(source)} }` : undefined;
}
