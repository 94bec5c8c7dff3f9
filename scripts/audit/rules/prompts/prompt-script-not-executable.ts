import { join } from 'node:path';
import { quote } from '../../../syntax/phrases.ts';
import type { Component } from '../../../workspace/discovery/setup.ts';
import { makeExecutable } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { codeBlockAt, matchesIn, teachesAuthoring, type BodyMatch } from '../../subjects/bodies.ts';
import { prompts } from '../../subjects/documents.ts';
import { launchedScripts } from '../../subjects/launches.ts';
import { skillFolderOf } from '../../subjects/surroundings.ts';

const ROOTED_SCRIPT =
  /\$\{(CLAUDE_SKILL_DIR|CLAUDE_PLUGIN_ROOT)\}"?\/([\w./-]+\.(?:sh|py|[cm]?js|rb))\b/g;

export default defineRule({
  id: 'prompt-script-not-executable',
  severity: 'warning',
  loses: 'detail',
  summary: 'A body tells Claude to run a bundled script that is not executable.',
  reason:
    "Claude's own Write tool sets no execute bit, so a script that it wrote is refused when it is " +
    'called by its path. Handed to an interpreter, it needs none.',
  on: prompts,
  check(component, { report, setup }) {
    const { file } = component;
    for (const match of matchesIn(component, ROOTED_SCRIPT)) {
      const [variable, way = ''] = match.groups;
      const start =
        variable === 'CLAUDE_SKILL_DIR' ? skillFolderOf(file) : setup.plugin && setup.root;
      const path = start && join(start, way);
      if (!path || !isCalledDirectly(match, component) || teachesAuthoring(component)) continue;
      // The script of an inline command has rules of its own.
      const isLaunched = launchedScripts(setup).some((script) => script.path === path);
      if (isLaunched || setup.disk.isExecutable(path) !== false) continue;
      report({
        file,
        at: match.span,
        message: `Run like this, ${quote(way)} is refused: it is not executable. Make it so with "chmod +x", or name its interpreter first.`,
        fix: makeExecutable(path),
      });
    }
  },
});

/** It opens a line of a shell block, or a code span that Claude is told to run. */
function isCalledDirectly({ before, span }: BodyMatch, component: Component): boolean {
  const block = codeBlockAt(component, span);
  if (block) return /^(bash|sh|shell|zsh)$/.test(block.language ?? '') && /^\s*"?$/.test(before);
  return /\b(run|execute|call)s?:? `"?$/i.test(before);
}
