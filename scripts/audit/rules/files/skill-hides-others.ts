import { dirname } from 'node:path';
import { count } from '../../../syntax/phrases.ts';
import { defineRule } from '../../rule.ts';
import { skills } from '../../subjects/documents.ts';
import { folderFor } from '../../subjects/unloaded-files.ts';

export default defineRule({
  id: 'skill-hides-others',
  severity: 'error',
  loses: 'component',
  summary: "A SKILL.md directly in a plugin's skills folder hides the skills beside it.",
  reason:
    "When a plugin's skills/ holds SKILL.md, the whole folder is taken for one skill and its subfolders are not searched.",
  on: skills,
  check({ file }, { report, setup }) {
    const folder = folderFor(setup, 'skill');
    if (!setup.plugin || dirname(file.path) !== folder) return;
    const declarations = [
      setup.plugin.manifest,
      ...setup.plugin.listings.map(({ marketplace }) => marketplace),
    ];
    const hidden = skills(setup).filter(
      (skill) =>
        dirname(dirname(skill.file.path)) === folder &&
        !declarations.some((json) => json?.file.text.includes(`skills/${skill.name}`)),
    );
    if (hidden.length === 0) return;
    report({
      file,
      message: `This file turns skills/ into one skill, which hides ${count(hidden.length, 'other skill')} in it. Move it into a folder of its own.`,
    });
  },
});
