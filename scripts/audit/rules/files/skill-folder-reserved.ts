import { defineRule } from '../../rule.ts';
import { skills } from '../../subjects/documents.ts';

export default defineRule({
  id: 'skill-folder-reserved',
  severity: 'error',
  loses: 'component',
  summary: 'A project skill lies in the folder named "synced".',
  reason:
    'Claude Code keeps that name for the skills that it downloads, and skips such a folder in a project.',
  on: skills,
  check({ name, file }, { report, setup }) {
    if (setup.kind !== 'project' || name !== 'synced') return;
    report({
      file,
      message: 'This skill is not loaded: the folder name "synced" is reserved. Rename the folder.',
    });
  },
});
