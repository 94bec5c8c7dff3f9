import { quote } from '../../../syntax/phrases.ts';
import type { Component, Setup } from '../../../workspace/discovery/setup.ts';
import { defineRule } from '../../rule.ts';
import { skills } from '../../subjects/documents.ts';

export default defineRule({
  id: 'name-shadowed',
  severity: 'warning',
  loses: 'component',
  summary: "A personal skill takes the name of the project's.",
  reason:
    "For skills, unlike agents and settings, the user's own wins over the project's. This is " +
    'seen only with --user.',
  on: (setup: Setup): readonly Component[] => (setup.kind === 'project' ? skills(setup) : []),
  check({ name, file }, { report, setups }) {
    const personal = setups.filter(({ kind }) => kind === 'user').flatMap(skills);
    if (!personal.some((skill) => skill.name === name && skill.file.text !== file.text)) return;
    report({
      file,
      message: `For you this skill never runs: your personal skill ${quote(name)} takes its place. Rename one of them.`,
    });
  },
});
