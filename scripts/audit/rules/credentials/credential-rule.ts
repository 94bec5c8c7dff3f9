import type { Certainty, Secret } from '../../../secrets/secret.ts';
import { count } from '../../../syntax/phrases.ts';
import type { SourceFile } from '../../../workspace/disk.ts';
import { portablePath } from '../../../workspace/paths.ts';
import type { CheckInfo } from '../../checklist/check.ts';
import { credentialAt, ROTATION, type Credential } from '../../credentials/credential.ts';
import { defineRule, type Problem, type Rule, type RuleInfo } from '../../rule.ts';
import { wholeSetup } from '../../subjects/documents.ts';
import { gradedFiles } from '../../subjects/graded-files.ts';
import { filesWithSecrets, secretsIn } from '../../subjects/secrets.ts';

/** The tests of a hook or a script are full of invented credentials. */
const TEST_FILE =
  /(^|\/)(_*(tests?|fixtures?)_*\/(?!SKILL\.md)|test_[^/]+\.py$)|[._](test|spec)\.(?!md)\w+$/;
/** The pages and samples beside a SKILL.md teach by example. */
const REFERENCE =
  /(^|\/)skills\/[^/]+\/(?!SKILL\.md)(.+\.md$|.*\b(examples?|samples?|templates?)\b)/;

interface Definition extends Omit<RuleInfo, 'loses'> {
  checklist: CheckInfo;
  certainty: Certainty;
  /** The first sentence of the message. */
  describe: (secret: Secret) => string;
}

export interface CredentialRule extends Rule {
  certainty: Certainty;
  problemOf: (credential: Credential) => Problem;
}

/** It reports in every kind of file, and has a row in the checklist of those that get a grade. */
export function defineCredentialRule({ certainty, describe, ...info }: Definition): CredentialRule {
  const problemOf = (credential: Credential): Problem => ({
    file: credential.file,
    at: credential.span,
    message: `${describe(credential)} Take it out and supply it through the environment. ${ROTATION[credential.tracking]}`,
  });
  const problemsIn = (file: SourceFile): Problem[] =>
    secretsIn(file)
      .filter((secret) => secret.certainty === certainty)
      .map((secret) => problemOf(credentialAt(file, secret)));

  const rule = defineRule({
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
      for (const file of ungraded) {
        const path = portablePath(setup.root, file.path);
        const isSample = TEST_FILE.test(path) || (certainty !== 'certain' && REFERENCE.test(path));
        for (const problem of problemsIn(file))
          report({ ...problem, severity: isSample ? 'suggestion' : undefined });
      }
    },
  });
  return { ...rule, certainty, problemOf };
}
