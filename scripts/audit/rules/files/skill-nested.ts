import { basename, dirname, join } from 'node:path';
import { quote } from '../../../syntax/phrases.ts';
import { nodeAt } from '../../../syntax/tree.ts';
import { portablePath } from '../../../workspace/paths.ts';
import { move } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { skillNearMisses } from '../../subjects/skill-near-misses.ts';
import { hasNamesake } from '../../subjects/unloaded-files.ts';

export default defineRule({
  id: 'skill-nested',
  severity: 'error',
  loses: 'component',
  summary: 'A skill lies in a category folder.',
  reason:
    'Commands and agents may be sorted into subfolders, but skills are looked for one level deep. ' +
    'A plugin can name further folders of skills in the "skills" key of its manifest.',
  on: skillNearMisses('nested'),
  check({ path, skills }, { report, setup }) {
    const text = setup.disk.text(path)?.text;
    if (setup.components.some(({ file }) => file.text === text)) return;
    const folder = dirname(path);
    const category = quote(`./${portablePath(setup.root, dirname(folder))}`);
    const otherWay = setup.plugin ? `, or add ${category} to "skills" in plugin.json` : '';
    // A plugin that lists its skills may leave some out on purpose.
    const isSelective = [
      setup.plugin?.manifest?.root,
      ...(setup.plugin?.listings ?? []).map(({ entry }) => entry),
    ].some((declaration) => nodeAt(declaration, 'skills'));
    report({
      file: path,
      message: `This skill is not found: only one level of folders is searched. Move it to skills/${basename(folder)}/${otherWay}.`,
      severity: isSelective || hasNamesake(setup, basename(folder)) ? 'warning' : undefined,
      cause: skills,
      fix: move(folder, join(skills, basename(folder))),
    });
  },
});
