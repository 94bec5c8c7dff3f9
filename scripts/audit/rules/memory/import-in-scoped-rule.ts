import { quote } from '../../../syntax/phrases.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import type { InstructionFile } from '../../../workspace/loading/import-graph.ts';
import { defineRule } from '../../rule.ts';
import { importGraph } from '../../subjects/instructions.ts';
import { isScoped } from './scopes.ts';

export default defineRule({
  id: 'import-in-scoped-rule',
  severity: 'warning',
  loses: 'detail',
  summary: 'A rule with "paths" imports a file, which then loads in every session.',
  reason:
    'The "paths" of a rule hold back its own text only. What it imports is loaded at the start, ' +
    'unless that file has "paths" of its own.',
  on: (setup) => setup.rules.filter(isScoped),
  check({ file }, { report, setup }) {
    const graph = importGraph(setup);
    for (const { target, span, path } of graph.find(file.path)?.imports ?? []) {
      const imported = target === undefined ? undefined : graph.find(target);
      if (!imported || isScoped(imported) || loadsAnyway(setup, imported)) continue;
      report({
        file,
        at: span,
        message: `${quote(path)} loads in every session, whatever this rule's "paths" say. Move its text into the rule, or drop the "@" and tell Claude to read it.`,
      });
    }
  },
});

function loadsAnyway(setup: Setup, imported: InstructionFile): boolean {
  const graph = importGraph(setup);
  const isImported = ({ imports }: InstructionFile): boolean =>
    imports.some(({ target }) => target !== undefined && graph.find(target) === imported);
  return [...setup.memory, ...setup.rules.filter((rule) => !isScoped(rule))]
    .flatMap(({ file }) => graph.find(file.path) ?? [])
    .some((root) => root === imported || isImported(root));
}
