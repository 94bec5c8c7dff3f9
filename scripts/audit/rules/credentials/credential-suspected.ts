import { defineCredentialRule } from './credential-rule.ts';

export default defineCredentialRule({
  id: 'credential-suspected',
  severity: 'warning',
  summary: 'A value looks like a credential.',
  reason:
    'A random value of 16 characters or more (12 for a password) under a name such as API_KEY, after "Bearer" or ' +
    'after a flag such as --token is most often a credential, and so is a password in a URL. Its ' +
    'shape does not prove that. In an example, write a placeholder such as <your-key>.',
  checklist: { expected: 'no values that look like credentials', blocks: false, capsGradeAt: 'C' },
  certainty: 'likely',
  describe: ({ kind }) => `This looks like ${kind}.`,
});
