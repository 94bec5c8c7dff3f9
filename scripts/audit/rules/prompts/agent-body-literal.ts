import { join } from 'node:path';
import { inlineCommandsIn } from '../../../host/inline-shell.ts';
import { spanAt } from '../../../syntax/span.ts';
import { defineRule } from '../../rule.ts';
import { isInCode, matchesIn } from '../../subjects/bodies.ts';
import { agents } from '../../subjects/documents.ts';
import { attachmentsOf } from './attachments.ts';

export default defineRule({
  id: 'agent-body-literal',
  severity: 'warning',
  loses: 'detail',
  summary: 'The body of an agent uses a feature of skills and commands.',
  reason:
    'The body of an agent is its system prompt, sent as it is written. No argument is filled in, ' +
    'no inline command runs and no file is attached.',
  on: agents,
  check(agent, { report, setup }) {
    const { file, frontmatter } = agent;
    const features = [
      {
        spans: matchesIn(agent, /\$ARGUMENTS\b/g).map(({ span }) => span),
        message:
          'An agent has no arguments, so this stays as it is. Refer to the task that it is given.',
        // The model reads the name as "the input".
        severity: 'suggestion' as const,
      },
      {
        spans: inlineCommandsIn(file.text, frontmatter.bodyStart)
          .filter(({ isBlock }) => !isBlock)
          .map(({ span }) => spanAt(span.start - '!`'.length, 1)),
        message: 'Inline commands do not run in an agent. Tell it to run the command.',
      },
      {
        spans: attachmentsOf(agent)
          .filter(({ path }) => setup.disk.kind(join(setup.root, path)) === 'file')
          .filter(({ before }) => !/\b(read|see)\b/i.test(before))
          .map(({ span }) => span),
        message: 'A file is not attached to an agent by "@". Tell it to read the file.',
      },
    ];
    for (const { spans, message, severity } of features) {
      const at = spans.find((span) => !isInCode(agent, span));
      if (at) report({ file, at, message, severity });
    }
  },
});
