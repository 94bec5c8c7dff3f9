import { basename, dirname, join } from 'node:path';
import { SKILL_FILE } from '../../../workspace/discovery/components.ts';
import { move } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { skillNearMisses } from '../../subjects/skill-near-misses.ts';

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
    report({
      file: path,
      message: `This skill is not found${differsInCase ? ' on a case-sensitive disk' : ''}. Rename the file to SKILL.md.`,
      fix: move(path, join(dirname(path), SKILL_FILE)),
    });
  },
});
