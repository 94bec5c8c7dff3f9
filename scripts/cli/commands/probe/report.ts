// The result as it is shown: with relative paths, and no credential.
import type { Finding } from '../../../audit/finding.ts';
import { CLAUDE_CODE_BUILD } from '../../../host/build.ts';
import type { Outcome, Status } from '../../../probe/judge.ts';
import type { Listing } from '../../../probe/observation.ts';
import type { ProbeResult } from '../../../probe/probe.ts';
import { maskFor, valuesOf } from '../../../secrets/mask.ts';
import type { Loadable, LoadableKind } from '../../../workspace/loading/loadable.ts';
import { pathFromCwd } from '../../../workspace/paths.ts';

export interface Cited extends Pick<Finding, 'rule' | 'line' | 'message'> {
  file: string;
}

export interface Item {
  kind: LoadableKind;
  name: string | null;
  file: string;
  status: Status;
  predicted: Pick<Loadable, 'loads' | 'reason'> & { listed: boolean | null };
  loaded: boolean | null;
  listing: Listing | null;
  finding: Cited | null;
}

export interface ProbeReport {
  binary: string;
  build: string | null;
  tablesBuild: string;
  items: Item[];
  linksOut: string[];
  /** Errors for which, by the audit, Claude Code passes over a whole file such as the settings. */
  rejected: Cited[];
  otherErrors: number;
}

export function reportOf(result: ProbeResult, binary: string): ProbeReport {
  const rejected = result.otherErrors.filter(({ loses }) => loses === 'everything');
  return {
    binary,
    build: result.build ?? null,
    tablesBuild: CLAUDE_CODE_BUILD,
    items: result.outcomes.map(itemOf),
    linksOut: result.linksOut.map(pathFromCwd),
    rejected: rejected.map(cite),
    otherErrors: result.otherErrors.length - rejected.length,
  };
}

export function hasFailed({ items, rejected }: ProbeReport): boolean {
  const isFault = ({ status, finding }: Item): boolean =>
    status === 'broken' || status === 'mispredicted' || (status === 'unchecked' && !!finding);
  return rejected.length > 0 || items.some(isFault);
}

function itemOf({ predicted, status, loaded, listing, finding }: Outcome): Item {
  const { kind, name, path, loads, reason, listed } = predicted;
  return {
    kind,
    name: name === undefined ? null : masked(name),
    file: pathFromCwd(path),
    status,
    predicted: { loads, reason: masked(reason), listed: listed ?? null },
    loaded: loaded ?? null,
    listing: listing ?? null,
    finding: finding ? cite(finding) : null,
  };
}

function cite({ rule, path, line, message, source }: Finding): Cited {
  return {
    rule,
    file: pathFromCwd(path),
    line,
    message: maskFor(valuesOf(source?.text ?? ''))(message),
  };
}

function masked(text: string): string {
  return maskFor([])(text);
}
