import { basename, dirname, join, parse } from 'node:path';
import { SKILL_FILE } from '../../../workspace/discovery/components.ts';
import { move } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { SKILL_FILE_LOOKALIKE, skillNearMisses } from '../../subjects/skill-near-misses.ts';

export default defineRule({
  id: 'skill-file-name',
  severity: 'error',
  loses: 'component',
  summary: "A skill's file is not named SKILL.md.",
  reason:
    "In each skill's folder Claude Code looks for SKILL.md and nothing else. Another letter case " +
    'happens to work on macOS and Windows, and fails on Linux, in containers and in CI.',
  on: skillNearMisses('misnamed'),
  check({ path }, { report }) {
    const differsInCase = basename(path).toLowerCase() === SKILL_FILE.toLowerCase();
    const isCertain =
      SKILL_FILE_LOOKALIKE.test(basename(path)) || parse(path).name === basename(dirname(path));
    report({
      file: path,
      message: `This skill is not found${differsInCase ? ' on a case-sensitive disk' : ''}. Rename the file to SKILL.md.`,
      severity: isCertain ? undefined : 'warning',
      fix: move(path, join(dirname(path), SKILL_FILE)),
    });
  },
});
