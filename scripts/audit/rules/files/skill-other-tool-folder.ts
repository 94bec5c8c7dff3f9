import { join } from 'node:path';
import { SKILL_FILE } from '../../../workspace/discovery/components.ts';
import { isGitIgnored } from '../../../workspace/git/gitignore.ts';
import { defineRule } from '../../rule.ts';
import { skills, wholeSetup } from '../../subjects/documents.ts';
import { isMentioned } from '../../subjects/unloaded-files.ts';

export default defineRule({
  id: 'skill-other-tool-folder',
  severity: 'warning',
  loses: 'component',
  summary: 'Skills lie only in .agents/skills, which Claude Code does not read.',
  reason:
    'Several tools share .agents/skills, but Claude Code reads only .claude/skills. A link from ' +
    'there lets one copy serve them all.',
  on: wholeSetup,
  check(setup, { report, setups }) {
    if (setup.kind !== 'project' || !setup.disk.entry(setup.root, '.agents')) return;
    const folder = join(setup.root, '.agents', 'skills');
    const shared = setup.disk.list(folder).filter(({ path }) => setup.disk.entry(path, SKILL_FILE));
    const loaded = new Set(setups.flatMap(skills).map(({ name }) => name));
    // Where some are linked or copied, the others were left out on purpose.
    if (!shared[0] || shared.some(({ name }) => loaded.has(name))) return;
    // Claude is pointed to them, or each developer links them into place.
    if (isMentioned(setup, '.agents/skills')) return;
    if (isGitIgnored(setup.disk, join(setup.componentFolder, 'skills', shared[0].name))) return;
    report({
      file: folder,
      message:
        'Claude Code loads no skill from here. Link to it from .claude/skills, or move the skills there.',
      // Skills of its own show that the author knows where Claude Code looks.
      severity: skills(setup).length > 0 ? 'suggestion' : undefined,
    });
  },
});
