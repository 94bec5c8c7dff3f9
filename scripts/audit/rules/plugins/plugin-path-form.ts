import { resolve } from 'node:path';
import { PATH_FIELDS, pathFormFault, type PathField } from '../../../host/plugins/manifest.ts';
import { oneOf, quote } from '../../../syntax/phrases.ts';
import { nodeAt } from '../../../syntax/tree.ts';
import { markdownUnder } from '../../../workspace/discovery/components.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { replace, setString, unsafe, type Fix } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { declaredPaths, type DeclaredPath } from '../../subjects/plugins.ts';
import { asDeclared, pathMeantBy } from './path-faults.ts';

export default defineRule({
  id: 'plugin-path-form',
  severity: 'error',
  loses: 'everything',
  summary: 'A component path does not start with "./", or has the wrong ending.',
  reason:
    'Every path starts with "./" and counts from the root of the plugin, not from .claude-plugin/. ' +
    '"agents" takes .md files and no folders; "hooks" and "mcpServers" take .json files. Any other ' +
    'path makes Claude Code reject the whole plugin.',
  on: declaredPaths,
  check(declared, { report, setup }) {
    const { declaration, key, node } = declared;
    const fault = pathFormFault(key, node.value);
    if (!fault) return;
    const { file, loss } = declaration;
    const { endings = [] }: PathField = PATH_FIELDS[key];
    const demand =
      fault === 'start' ? 'start with "./"' : `name a file that ends in ${oneOf(endings)}`;
    const meant = setup.kind === 'plugin' ? pathMeantBy(declared, setup) : undefined;
    const listing = meant ? undefined : agentListing(declared, setup);
    const isDefault = resolve(declared.path) === resolve(setup.root, 'agents');
    const remedy = meant
      ? ` Write ${quote(meant)}.`
      : listing
        ? ` List each agent${isDefault ? ', or remove the key to load all of agents/' : ''}.`
        : '';
    const fix = meant ? setString(file, node, meant) : listing;
    report({
      file,
      at: node.span,
      message: `${loss} A path in ${quote(key)} must ${demand}.${remedy}`,
      cause: `${key} ${fault}`,
      fix:
        fix && meant && resolve(setup.root, meant) !== resolve(declared.path) ? unsafe(fix) : fix,
    });
  },
});

/** Writes out the files of a folder that `agents` names. */
function agentListing(
  { declaration, key, node, path }: DeclaredPath,
  setup: Setup,
): Fix | undefined {
  if (key !== 'agents' || setup.kind !== 'plugin') return undefined;
  const files = markdownUnder(setup, path).map((file) => JSON.stringify(asDeclared(setup, file)));
  if (files.length === 0) return undefined;
  const isAlone = nodeAt(declaration.node, key) === node;
  return replace(declaration.file, node.span, isAlone ? `[${files.join(', ')}]` : files.join(', '));
}
