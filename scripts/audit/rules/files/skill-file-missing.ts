import { defineRule } from '../../rule.ts';
import { skillNearMisses } from '../../subjects/skill-near-misses.ts';
import { hasOwnSkillLoader } from '../../subjects/unloaded-files.ts';

export default defineRule({
  id: 'skill-file-missing',
  severity: 'warning',
  loses: 'component',
  summary: 'Something in the skills folder is no skill, and nothing refers to it.',
  reason:
    'Only a folder that holds SKILL.md becomes a skill. Loose notes, folders without that file and ' +
    'packed skills (.zip, .skill) never reach Claude unless a loaded file points to them.',
  on: skillNearMisses('unclear'),
  check({ path }, { report, setup }) {
    report({
      file: path,
      severity: hasOwnSkillLoader(setup) ? 'suggestion' : undefined,
      message:
        'No skill is loaded from this. If it is meant to be one, make it a folder that holds SKILL.md.',
    });
  },
});
