import { groupBy } from '../../../workspace/group-by.ts';
import { edit, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { deadPathProblem, deadPaths } from './path-faults.ts';

export default defineRule({
  id: 'plugin-path-stale',
  severity: 'warning',
  loses: 'detail',
  summary: 'A component path fails, but what it means loads from the default place.',
  reason:
    'Claude Code reads skills/, hooks/hooks.json and .mcp.json whatever the manifest says. A wrong ' +
    'path to one of them loses nothing, but users may see a load error for the plugin.',
  on(setup) {
    const harmless = deadPaths(setup).filter(({ isHarmless }) => isHarmless);
    const lists = groupBy(harmless, ({ declaration, key }) => [`${declaration.file.path} ${key}`]);
    return [...lists.values()];
  },
  check([first, ...others], { report }) {
    if (!first) return;
    const problem = deadPathProblem(first, 'so only the default location is read');
    const more = others.length > 0 ? ` The same goes for ${others.length} more here.` : '';
    const edits = [first, ...others].flatMap(({ node, meant }) =>
      meant ? { span: node.span, text: JSON.stringify(meant) } : [],
    );
    const fix = problem.fix && unsafe(edit(first.declaration.file, edits));
    // Every skill loads, and the list only repeats the default.
    const severity = first.key === 'skills' ? 'suggestion' : undefined;
    report({ ...problem, message: problem.message + more, severity, fix });
  },
});
