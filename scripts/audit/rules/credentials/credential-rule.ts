import type { Certainty, Secret } from '../../../secrets/secret.ts';
import { count } from '../../../syntax/phrases.ts';
import type { SourceFile } from '../../../workspace/disk.ts';
import type { Tracking } from '../../../workspace/tracking.ts';
import type { CheckInfo } from '../../checklist/check.ts';
import { defineRule, type Problem, type Rule, type RuleInfo } from '../../rule.ts';
import { wholeSetup } from '../../subjects/documents.ts';
import { gradedFiles } from '../../subjects/graded-files.ts';
import { filesWithSecrets, secretsIn, tracking } from '../../subjects/secrets.ts';

interface CredentialRule extends Omit<RuleInfo, 'loses'> {
  checklist: CheckInfo;
  certainty: Certainty;
  /** The first sentence of the message. */
  describe: (secret: Secret) => string;
}

const ROTATION: Record<Tracking, string> = {
  tracked: 'Git tracks this file, so rotate it: removing it leaves it in the history.',
  untracked: 'Git does not track this file, so rotate it only if it was ever committed or shared.',
  'no-repository': 'This file is in no git repository, so rotate it only if it was shared.',
  unknown: 'Git could not say whether it tracks this file; if it does, rotate it.',
};

/** It reports in every kind of file, and has a row in the checklist of those that get a grade. */
export function defineCredentialRule({ certainty, describe, ...info }: CredentialRule): Rule {
  const problemsIn = (file: SourceFile): Problem[] =>
    secretsIn(file)
      .filter((secret) => secret.certainty === certainty)
      .map((secret) => ({
        file,
        at: secret.span,
        message: `${describe(secret)} Take it out and supply it through the environment. ${ROTATION[tracking(file)]}`,
      }));

  return defineRule({
    ...info,
    loses: 'protection',
    on: wholeSetup,
    check(setup, { record, report }) {
      const ungraded = new Set(filesWithSecrets(setup));
      for (const { file, mcpFiles } of gradedFiles(setup)) {
        const problems = [file, ...mcpFiles]
          .filter((own) => ungraded.delete(own))
          .flatMap(problemsIn);
        record(file, {
          actual: problems.length > 0 ? count(problems.length, 'value') : 'none',
          problems,
        });
      }
      [...ungraded].flatMap(problemsIn).forEach(report);
    },
  });
}
