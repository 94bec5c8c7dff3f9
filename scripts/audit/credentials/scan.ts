// `claire secrets scan`: the audit's credential rules alone, on more files than a set-up loads.
import { maskFor } from '../../secrets/mask.ts';
import type { Secret } from '../../secrets/secret.ts';
import type { Unreadable } from '../../workspace/disk.ts';
import { isWithin } from '../../workspace/paths.ts';
import { getDistinctiveValues, maskFinding } from '../concealment.ts';
import { withoutRepeats } from '../engine.ts';
import { byConsequence, toFinding, type Finding } from '../finding.ts';
import type { Inventory } from '../inventory.ts';
import type { CredentialRule } from '../rules/credentials/credential-rule.ts';
import CREDENTIAL_RULES from '../rules/credentials/index.ts';
import { secretsIn } from '../subjects/secrets.ts';
import { credentialAt, type Credential } from './credential.ts';
import { sourcesOf, type ScanRequest, type Source } from './sources.ts';

interface CredentialFinding extends Finding {
  credential: Credential;
}

export interface CredentialScan {
  examined: Inventory;
  /** Graded by `claire.yaml`, and without those that it or a comment switches off. */
  findings: CredentialFinding[];
  /** The targets that hold nothing to scan. */
  emptyTargets: string[];
  unreadable: Unreadable[];
}

export function scanForCredentials(request: ScanRequest): CredentialScan {
  const { sources, unreadable } = sourcesOf(request);
  const paths = sources.map(({ file }) => file.path);
  return {
    examined: new Map(sources.map(({ file, noun }) => [file.path, noun])),
    findings: withoutRepeats(findingsIn(sources)).sort(byConsequence),
    emptyTargets: request.targets.filter((target) => !paths.some((path) => isWithin(target, path))),
    unreadable,
  };
}

function findingsIn(sources: Source[]): CredentialFinding[] {
  const atFault = sources.filter(({ visible }) => secretsIn(visible).some(ruleFor));
  // A line may repeat a value of another file where nothing gives it away.
  const mask = maskFor(atFault.flatMap(({ visible }) => getDistinctiveValues(visible)));
  return atFault.flatMap(({ file, visible, grader }) =>
    secretsIn(visible).flatMap((secret) => {
      const rule = ruleFor(secret);
      if (!rule) return [];
      const credential = credentialAt(file, secret);
      const problem = { ...rule.problemOf(credential), file: visible };
      const finding = grader.grade(maskFinding(toFinding(rule, problem), mask));
      return finding ? [{ ...finding, credential }] : [];
    }),
  );
}

function ruleFor({ certainty }: Secret): CredentialRule | undefined {
  return CREDENTIAL_RULES.find((rule) => rule.certainty === certainty);
}
