import { join } from 'node:path';
import { quote } from '../../../syntax/phrases.ts';
import { spanAt } from '../../../syntax/span.ts';
import { nearestName } from '../../../syntax/spelling.ts';
import { stringAt } from '../../../syntax/tree.ts';
import { mayBeUnread } from '../../../workspace/discovery/components.ts';
import type { Component, Setup } from '../../../workspace/discovery/setup.ts';
import { replace, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { matchesIn } from '../../subjects/bodies.ts';
import { prompts } from '../../subjects/documents.ts';

/** `/plugin:name`, `Skill(plugin:name)` or `skill: "plugin:name"`. */
const PREFIXED_NAME =
  /(?:(?<![\w./~-])\/|\bSkill\(["']?|\bskill[:=] ?["'])([\w-]+):([\w:-]*\w)(?![\w:<{$*-])/g;

export default defineRule({
  id: 'prompt-skill-unknown',
  severity: 'warning',
  loses: 'detail',
  summary: 'A plugin refers to a skill or command of its own that it does not have.',
  reason:
    'A skill is named after its folder and a command after its path, behind the name of the ' +
    'plugin. After a rename, the old name fails for the model and for the user who is sent to it.',
  on: (setup) => (setup.plugin ? setup.components : []),
  check(component, { report, setup }) {
    const seen = new Set<string>();
    for (const { groups, span } of matchesIn(component, PREFIXED_NAME)) {
      const [prefix, name = ''] = groups;
      if (prefix !== setup.plugin?.name || seen.has(name)) continue;
      seen.add(name);
      // An agent's name is a slip of another kind, and the model finds the agent.
      if (setup.components.flatMap(namesOf).includes(name) || hasWorkflow(name, setup)) continue;
      if (mayBeUnread(setup, ['skill', 'command'], name)) continue;
      const meant = nearestName(name, prompts(setup).flatMap(namesOf));
      const at = spanAt(span.end - name.length, name.length);
      const remedy = meant ? `Did you mean ${quote(meant)}?` : 'Add it, or correct the name.';
      report({
        file: component.file,
        at,
        message: `This plugin has no skill or command named ${quote(name)}, so invoking it fails. ${remedy}`,
        fix: meant ? unsafe(replace(component.file, at, meant)) : undefined,
      });
    }
  },
});

/** In a plugin, the `name` field is a second name. */
function namesOf({ name, frontmatter }: Component): string[] {
  return [name, stringAt(frontmatter.fields, 'name')?.value ?? name];
}

function hasWorkflow(name: string, { disk, root }: Setup): boolean {
  return disk.entry(join(root, 'workflows'), `${name}.js`) !== undefined;
}
