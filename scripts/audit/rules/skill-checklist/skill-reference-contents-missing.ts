import { defineCheck, notApplicable } from '../../checklist/check.ts';
import { skills } from '../../subjects/documents.ts';
import { CONTENTS_WITHIN_LINES, LONG_REFERENCE_LINES, referencesOf } from './references.ts';

export default defineCheck({
  id: 'skill-reference-contents-missing',
  severity: 'suggestion',
  blocks: false,
  expected: `a contents list in references over ${LONG_REFERENCE_LINES} lines`,
  summary: 'A long reference has no list of contents.',
  reason:
    'Claude often previews a long file by its first lines. A list of contents there shows it ' +
    'what the rest holds.',
  on: skills,
  measure(skill, { setup }) {
    const long = referencesOf(skill, setup).filter(({ lines }) => lines > LONG_REFERENCE_LINES);
    if (long.length === 0) return notApplicable('no long references');
    const bare = long.filter(({ lacksContents }) => lacksContents);
    return {
      actual: `in ${long.length - bare.length} of ${long.length}`,
      metrics: { longReferences: long.length, referencesWithoutContents: bare.length },
      problems: bare.map(({ path, lines }) => ({
        file: path,
        message: `Claude may preview only the top of these ${lines} lines. List the sections under a "Contents" heading, within the first ${CONTENTS_WITHIN_LINES} lines.`,
      })),
    };
  },
});
