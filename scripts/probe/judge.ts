// Holds what was seen against the prediction, and asks the audit why something is missing.
import type { Finding } from '../audit/finding.ts';
import { lineNumberAt } from '../syntax/span.ts';
import type { Loadable } from '../workspace/loading/loadable.ts';
import { isWithin } from '../workspace/paths.ts';
import type { Sighting } from './sightings.ts';

/**
 * `idle`: not loaded, as predicted, with no sign that it should be. `broken`: the audit finds a
 * fault that keeps it out. `unchecked`: the run could not tell.
 */
export type Status = 'loaded' | 'idle' | 'broken' | 'mispredicted' | 'unchecked';

export interface Outcome extends Sighting {
  status: Status;
  finding: Finding | undefined;
}

/** `findings`: worst first. */
export function judge(sighting: Sighting, findings: Finding[]): Outcome {
  const { predicted, loaded, listing } = sighting;
  const isMissing = loaded !== true || listing === 'unlisted';
  const finding = isMissing ? findings.find((found) => explains(found, predicted)) : undefined;
  return { ...sighting, finding, status: statusOf(sighting, finding) };
}

function statusOf(sighting: Sighting, finding: Finding | undefined): Status {
  const { predicted, loaded } = sighting;
  if (loaded === undefined) return 'unchecked';
  if (isMispredicted(sighting)) return 'mispredicted';
  if (loaded) return 'loaded';
  const isLost = predicted.loads === 'contested' || finding !== undefined;
  return isLost && predicted.loads !== 'by-path' ? 'broken' : 'idle';
}

function isMispredicted({ predicted, loaded, listing }: Sighting): boolean {
  if (predicted.loads === 'contested') return false;
  if (loaded !== (predicted.loads === 'at-start')) return true;
  return listing !== undefined && predicted.listed !== (listing !== 'unlisted');
}

function explains(finding: Finding, { path, importedAt }: Loadable): boolean {
  if (finding.severity === 'suggestion' || finding.loses === 'detail') return false;
  if (isWithin(finding.path, path)) return true;
  if (importedAt?.path !== finding.path || !finding.source) return false;
  return lineNumberAt(finding.source.text, importedAt.offset) === finding.line;
}
