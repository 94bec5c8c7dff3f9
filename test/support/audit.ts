import { audit } from '../../scripts/audit/audit.ts';
import { applyFixes } from '../../scripts/audit/fixing/apply.ts';
import { portablePath } from '../../scripts/workspace/paths.ts';
import type { Layout } from './layout.ts';

/** Audits a layout, and gives each finding its `file:line`. A rule that throws fails the test. */
export function auditLayout({ root, userFolder }: Layout) {
  const { findings, failures } = audit({ targets: [root], userFolder, includeUser: true });
  if (failures[0]) throw failures[0].error;
  return findings.map((finding) => ({
    ...finding,
    at: `${portablePath(root, finding.path)}:${finding.line}`,
  }));
}

/** Does what `--fix-unsafe` does, and gives the rules whose findings it fixed. */
export function fixLayout({ root, userFolder }: Layout) {
  const request = { targets: [root], userFolder, includeUser: true };
  const { fixed, refusals } = applyFixes((draft) => audit({ ...request, draft }).findings, {
    includeUnsafe: true,
  });
  if (refusals.size > 0) throw new AggregateError(refusals.values());
  return fixed.map(({ rule }) => rule);
}
