import { join, parse } from 'node:path';
import { SKILL_FILE } from '../../../workspace/discovery/components.ts';
import { move } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { skillNearMisses } from '../../subjects/skill-near-misses.ts';

export default defineRule({
  id: 'skill-flat-file',
  severity: 'error',
  loses: 'component',
  summary: 'A skill is a single file directly in the skills folder.',
  reason:
    'Unlike a command or an agent, a skill is a folder that holds SKILL.md. A file beside those folders is passed over.',
  on: skillNearMisses('flat'),
  check({ path, skills }, { report }) {
    const name = parse(path).name.replace(/[-_.]?skill$/i, '');
    report({
      file: path,
      message: `This skill is not found: each needs a folder of its own. Move it to skills/${name || '<name>'}/SKILL.md.`,
      cause: skills,
      fix: name ? move(path, join(skills, name, SKILL_FILE)) : undefined,
    });
  },
});
