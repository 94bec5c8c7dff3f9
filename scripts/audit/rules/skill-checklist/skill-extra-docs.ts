import { dirname } from 'node:path';
import { quote, series } from '../../../syntax/phrases.ts';
import { defineCheck, notApplicable } from '../../checklist/check.ts';
import { skills } from '../../subjects/documents.ts';
import { isExtraDoc, isWholePlugin } from './folder.ts';

export default defineCheck({
  id: 'skill-extra-docs',
  code: 'B1',
  severity: 'suggestion',
  blocks: true,
  expected: 'no README, INSTALL, CHANGELOG or QUICK* file',
  summary: "A skill's folder holds documents written for people.",
  reason:
    "A skill's folder is for Claude, which starts from SKILL.md. A README or a change log " +
    'beside it ships with every copy and drifts away from the instructions.',
  on: skills,
  measure(skill, { setup }) {
    if (isWholePlugin(skill, setup)) return notApplicable("the folder is the plugin's");
    const docs = setup.disk.list(dirname(skill.file.path)).filter(isExtraDoc);
    const names = docs.map(({ name }) => name);
    return {
      actual: series(names) || 'none',
      metrics: { extraDocs: names },
      problems: docs.map(({ name, path }) => ({
        file: path,
        message: `${quote(name)} ships with the skill, but Claude starts from SKILL.md. Move it out of the skill's folder, and keep what Claude needs in SKILL.md or a reference.`,
      })),
    };
  },
});
