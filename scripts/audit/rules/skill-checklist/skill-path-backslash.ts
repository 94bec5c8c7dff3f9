import { dirname } from 'node:path';
import { count, quote } from '../../../syntax/phrases.ts';
import { defineCheck } from '../../checklist/check.ts';
import { replace, unsafe } from '../../fix.ts';
import { skills } from '../../subjects/documents.ts';
import { backslashPathsIn } from './backslash-paths.ts';
import { referencesOf } from './references.ts';

export default defineCheck({
  id: 'skill-path-backslash',
  code: 'B6',
  severity: 'suggestion',
  blocks: true,
  expected: 'no paths with backslashes',
  summary: 'A path in a skill is written with backslashes.',
  reason:
    "On macOS and Linux a backslash is part of a file's name, and Bash drops it on every " +
    'system. Forward slashes work on Windows too.',
  on: skills,
  measure(skill, { setup }) {
    const { file: own, frontmatter } = skill;
    const paths = [
      ...backslashPathsIn(own, frontmatter.bodyStart, dirname(own.path), setup.disk),
      ...referencesOf(skill, setup).flatMap(({ backslashPaths }) => backslashPaths),
    ];
    return {
      actual: count(paths.length, 'path'),
      metrics: { backslashPaths: paths.length },
      problems: paths.map(({ file, span, portable, isCertain }) => {
        const fix = replace(file, span, portable);
        return {
          file,
          at: span,
          message: `Backslashes separate folders only on Windows. Write ${quote(portable)}.`,
          fix: isCertain ? fix : unsafe(fix),
        };
      }),
    };
  },
});
