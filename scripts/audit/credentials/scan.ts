// `claire secrets scan`: the audit's credential rules alone, on more files than a set-up loads.
import { maskFor, valuesOf, type Mask } from '../../secrets/mask.ts';
import { cached } from '../../workspace/cached.ts';
import type { Unreadable } from '../../workspace/disk.ts';
import { isWithin } from '../../workspace/paths.ts';
import { maskFinding } from '../concealment.ts';
import { withoutRepeats } from '../engine.ts';
import { byConsequence, toFinding, type Finding } from '../finding.ts';
import type { Inventory } from '../inventory.ts';
import CREDENTIAL_RULES from '../rules/credentials/index.ts';
import { secretsIn } from '../subjects/secrets.ts';
import { credentialAt, type Credential } from './credential.ts';
import { sourcesOf, type ScanRequest, type Source } from './sources.ts';

export interface CredentialFinding extends Finding {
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
  const located = sources.flatMap((source) =>
    secretsIn(source.visible).flatMap((secret) => {
      const rule = CREDENTIAL_RULES.find(({ certainty }) => certainty === secret.certainty);
      return rule ? [{ source, secret, rule }] : [];
    }),
  );
  // A line may repeat a value of another file where nothing gives it away.
  const known = located.flatMap(({ source, secret }) => valuesOf(source.file.text, [secret]));
  const masks = new Map<Source, Mask>();
  return located.flatMap(({ source, secret, rule }) => {
    const { file, visible, grader } = source;
    const credential = credentialAt(file, secret);
    const problem = { ...rule.problemOf(credential), file: visible };
    const mask = cached(masks, source, () =>
      maskFor([...known, ...valuesOf(visible.text, secretsIn(visible))]),
    );
    const finding = grader.grade(maskFinding(toFinding(rule, problem), mask));
    return finding ? [{ ...finding, credential }] : [];
  });
}
