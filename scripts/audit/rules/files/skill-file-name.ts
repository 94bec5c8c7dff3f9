import { basename, dirname, join, parse } from 'node:path';
import { SKILL_FILE } from '../../../workspace/discovery/components.ts';
import { move } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { SKILL_FILE_LOOKALIKE, skillNearMisses } from '../../subjects/skill-near-misses.ts';
import { isMentioned } from '../../subjects/unloaded-files.ts';

export default defineRule({
  id: 'skill-file-name',
  severity: 'error',
  loses: 'component',
  summary: "A skill's file is not named SKILL.md.",
  reason:
    "In each skill's folder Claude Code looks for SKILL.md and nothing else. Another letter case " +
    'happens to work on macOS and Windows, and fails on Linux, in containers and in CI.',
  on: skillNearMisses('misnamed'),
  check({ path }, { report, setup }) {
    const differsInCase = basename(path).toLowerCase() === SKILL_FILE.toLowerCase();
    const isCertain =
      SKILL_FILE_LOOKALIKE.test(basename(path)) || parse(path).name === basename(dirname(path));
    // The setup has Claude or a hook open such files by this very name.
    const isReadByPath = isMentioned(setup, `/${basename(path)}`);
    report({
      file: path,
      message: `This skill is not found${differsInCase ? ' on a case-sensitive disk' : ''}. Rename the file to SKILL.md.`,
      severity: isReadByPath ? 'suggestion' : isCertain ? undefined : 'warning',
      fix: move(path, join(dirname(path), SKILL_FILE)),
    });
  },
});
