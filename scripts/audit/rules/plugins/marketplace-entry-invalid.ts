import validateListing from '../../../host/plugins/generated/listing.validator.ts';
import validateManifest from '../../../host/plugins/generated/manifest.validator.ts';
import validateMetadata from '../../../host/plugins/generated/metadata.validator.ts';
import { quote } from '../../../syntax/phrases.ts';
import { schemaFaults, type SchemaFault } from '../../../syntax/schema.ts';
import { entryOf, itemsOf, nodeAt } from '../../../syntax/tree.ts';
import type { SourceFile } from '../../../workspace/disk.ts';
import { renameKey, setString } from '../../fix.ts';
import { defineRule, type Problem } from '../../rule.ts';
import { shapeProblem } from '../../shape-problems.ts';
import { marketplaceEntries, marketplaces } from '../../subjects/plugins.ts';

const VALIDATORS = [validateManifest, validateMetadata, validateListing];

export default defineRule({
  id: 'marketplace-entry-invalid',
  severity: 'error',
  loses: 'everything',
  summary: 'A marketplace entry lacks a required key, or has a value of the wrong shape.',
  reason:
    'Claude Code skips an invalid entry and offers the others. It is stricter here than in ' +
    'plugin.json: even an "author" that is a string costs the plugin.',
  on: marketplaces,
  check({ file, node: root }, { report, setup }) {
    for (const { span } of itemsOf(nodeAt(root, 'plugins')).filter(({ type }) => type !== 'map')) {
      report({
        file,
        at: span,
        message: 'Claude Code skips this entry. Write an object with a "name" and a "source".',
      });
    }
    for (const { node, loss } of marketplaceEntries(setup)) {
      const faults = VALIDATORS.flatMap((validate) => schemaFaults(validate, node));
      for (const fault of faults) {
        const problem = sourceProblem(file, fault, loss) ?? shapeProblem(file, fault, loss);
        report({ ...problem, cause: problem.message.replace(loss, '') });
      }
    }
  },
});

/** The ways in which other package managers write a source. */
function sourceProblem(file: SourceFile, fault: SchemaFault, loss: string): Problem | undefined {
  const { node, path } = fault;
  if (fault.kind === 'missing-key' && fault.key === 'source') {
    const entry = entryOf(node, path.length === 0 ? 'path' : 'type');
    const message = `${loss} Write "source" in place of ${quote(entry?.key ?? '')}.`;
    return entry && { file, at: entry.keySpan, message, fix: renameKey(file, entry, 'source') };
  }
  if (path.join('.') !== 'source.source' || node.type !== 'string') return undefined;
  if (node.value === 'git') {
    const message = `${loss} Write "url" in place of "git".`;
    return { file, at: node.span, message, fix: setString(file, node, 'url') };
  }
  if (!/^(local|directory|path|file|relative)$/.test(node.value)) return undefined;
  const message = `${loss} For a folder in this marketplace, "source" is just the path, such as "./plugins/name".`;
  return { file, at: node.span, message };
}
