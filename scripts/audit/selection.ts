// Narrows an audit to what the user is answerable for now: recent changes, less the accepted findings.
import type { Audit } from './audit.ts';
import { changeFilter } from './changes.ts';
import type { Finding } from './finding.ts';

export interface Selection {
  /** Absolute paths. Without them, everything counts. */
  changed: string[] | undefined;
  /** Drops the findings that a baseline holds. */
  withoutAccepted: ((findings: readonly Finding[]) => Finding[]) | undefined;
}

export interface SelectedAudit extends Audit {
  /** How many findings the baseline held back. */
  accepted?: number;
}

export function select(audit: Audit, { changed, withoutAccepted }: Selection): SelectedAudit {
  const narrowed = changed ? onlyChanged(audit, changed) : audit;
  if (!withoutAccepted) return narrowed;
  const findings = withoutAccepted(narrowed.findings);
  return { ...narrowed, findings, accepted: narrowed.findings.length - findings.length };
}

function onlyChanged(audit: Audit, changed: string[]): Audit {
  const { touches, concerns } = changeFilter(changed);
  const direct = new Set(audit.findings.filter(concerns));
  const examined = [...audit.examined].filter(([path]) => touches(path));
  const touched = new Set(examined.map(([path]) => path));
  // A changed skill answers for its whole checklist, the files beside it included.
  const findings = audit.findings.filter(
    (finding) => direct.has(finding) || touched.has(finding.subject ?? ''),
  );
  const concerned = new Set([...touched, ...findings.map(({ path }) => path)]);
  return {
    ...audit,
    findings,
    examined: new Map([...audit.examined].filter(([path]) => concerned.has(path))),
  };
}
