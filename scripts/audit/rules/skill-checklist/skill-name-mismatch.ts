import { isPortableName, RESERVED_NAME_WORDS } from '../../../host/portable-skills.ts';
import { quote } from '../../../syntax/phrases.ts';
import { defineCheck, notApplicable } from '../../checklist/check.ts';
import { skills } from '../../subjects/documents.ts';
import { folderNameOf, withName } from './fields.ts';
import { isWholePlugin } from './folder.ts';

export default defineCheck({
  id: 'skill-name-mismatch',
  severity: 'suggestion',
  blocks: true,
  expected: "the name of the skill's folder",
  summary: "A skill's name differs from its folder's.",
  reason:
    'The Agent Skills format requires the two to be the same. Where they differ, the skill goes ' +
    'by one name in some places and by the other elsewhere.',
  on: skills,
  measure: withName(({ text, node }, skill, { setup }) => {
    if (!node) return notApplicable('no name');
    if (isWholePlugin(skill, setup)) return notApplicable("the folder is the plugin's");
    const folder = folderNameOf(skill);
    if (text.normalize() === folder.normalize()) return { actual: 'the same', problems: [] };
    const { file } = skill;
    // No fix: the name works as a second one, and people may be typing it.
    const canTakeFolderName =
      isPortableName(folder) && !RESERVED_NAME_WORDS.some((word) => folder.includes(word));
    const advice = canTakeFolderName
      ? `Write "name: ${folder}", or rename the folder.`
      : 'Rename the folder to match.';
    return {
      actual: `${quote(text)} in ${quote(folder)}`,
      problems: [
        {
          file,
          at: node.span,
          message: `Tools other than Claude Code may refuse a skill whose name differs from its folder's. ${advice}`,
        },
      ],
    };
  }),
});
