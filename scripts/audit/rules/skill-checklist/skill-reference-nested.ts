import { dirname } from 'node:path';
import { quote } from '../../../syntax/phrases.ts';
import { portablePath } from '../../../workspace/paths.ts';
import { defineCheck, notApplicable } from '../../checklist/check.ts';
import { skills } from '../../subjects/documents.ts';
import { referencesOf } from './references.ts';

export default defineCheck({
  id: 'skill-reference-nested',
  severity: 'suggestion',
  blocks: false,
  expected: 'references one level deep',
  summary: 'A reference is reached only through another reference.',
  reason:
    'Claude often reads only the top of a file that another reference led it to. A reference ' +
    'that SKILL.md names itself is more likely to be read whole.',
  on: skills,
  measure(skill, { setup }) {
    const references = referencesOf(skill, setup);
    if (references.length === 0) return notApplicable('no references');
    const links = references.flatMap(({ deepLinks }) => deepLinks);
    const firsts = [...new Map(links.toReversed().map((link) => [link.target, link])).values()];
    return {
      actual: `${firsts.length} deeper`,
      metrics: { nestedReferences: firsts.length },
      problems: firsts.map(({ file, span, target }) => ({
        file,
        at: span,
        message: `Claude finds ${quote(portablePath(dirname(skill.file.path), target))} only through another reference, and may read just a part of it. Link to it from SKILL.md.`,
      })),
    };
  },
});
