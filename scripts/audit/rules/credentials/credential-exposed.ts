import { defineCredentialRule } from './credential-rule.ts';

export default defineCredentialRule({
  id: 'credential-exposed',
  severity: 'error',
  summary: 'A credential is written out in a configuration file.',
  reason:
    'Configuration is committed, copied and published, and memory files and prompts are sent to ' +
    'the model. A command that is approved for good is saved as a permission rule, with any token ' +
    'in it. This rule knows the shapes of vendors’ tokens, private keys, and random passwords in ' +
    'the URLs of remote hosts. Placeholders and documented examples pass.',
  checklist: { expected: 'no credentials', blocks: true, capsGradeAt: 'F' },
  certainty: 'certain',
  describe: ({ kind }) => `This is ${kind}, and whoever can read the file can use it.`,
});
