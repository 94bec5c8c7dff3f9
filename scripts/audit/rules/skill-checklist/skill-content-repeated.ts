import { dirname } from 'node:path';
import { quote, series } from '../../../syntax/phrases.ts';
import { portablePath } from '../../../workspace/paths.ts';
import { defineCheck, notApplicable } from '../../checklist/check.ts';
import { skills } from '../../subjects/documents.ts';
import { MIN_REPEAT_LENGTH, referencesOf } from './references.ts';

export default defineCheck({
  id: 'skill-content-repeated',
  code: 'B5',
  severity: 'suggestion',
  blocks: true,
  expected: `no passage of ${MIN_REPEAT_LENGTH} characters or more repeated in a reference`,
  summary: 'A paragraph or a code block stands both in SKILL.md and in a reference.',
  reason:
    'Claude has read SKILL.md by the time it opens a reference, so the copy only takes up room. ' +
    'Sooner or later one of the two is edited and they disagree.',
  on: skills,
  measure(skill, { setup }) {
    const references = referencesOf(skill, setup);
    if (references.length === 0) return notApplicable('no references');
    const { file } = skill;
    const repeated = [...new Set(references.flatMap(({ repeats }) => repeats))];
    return {
      actual: `${repeated.length} repeated`,
      metrics: { references: references.length, repeatedPassages: repeated.length },
      problems: repeated.map((passage) => {
        const copies = references
          .filter(({ repeats }) => repeats.includes(passage))
          .map(({ path }) => quote(portablePath(dirname(file.path), path)));
        const noun = passage.kind === 'code' ? 'code block' : 'paragraph';
        return {
          file,
          at: passage.span,
          message: `This ${noun} also stands in ${series(copies)}, so Claude reads it twice. Keep it in one place.`,
        };
      }),
    };
  },
});
