// A record of the findings that a repository has accepted for now, so that only new ones fail.
import { dirname, resolve } from 'node:path';
import { parseJson } from '../syntax/json.ts';
import { itemsOf, nodeAt, plainValue, stringAt, type DataNode } from '../syntax/tree.ts';
import { pathFromCwd, portablePath } from '../workspace/paths.ts';
import { UserError } from '../workspace/user-error.ts';
import { readNamedToChange } from '../workspace/writing/file-change.ts';
import { writeAtomically } from '../workspace/writing/safe-write.ts';
import { fingerprintOf } from './fingerprint.ts';
import type { Finding } from './finding.ts';

const VERSION = 1;

export interface Baseline {
  /** Absolute. The files that it names count from its folder. */
  path: string;
  entries: BaselineEntry[];
}

interface BaselineEntry {
  file: string;
  rule: string;
  fingerprint: string;
}

/** Undefined when there is no such file. */
export function readBaseline(path: string): Baseline | undefined {
  const file = readNamedToChange(path);
  if (!file) return undefined;
  const { root, faults } = parseJson(file.text);
  const version = nodeAt(root, 'version');
  const name = pathFromCwd(path);
  if (version?.type === 'number' && version.value > VERSION) {
    throw new UserError(`${name} was written by a later claire. Update claire to read it.`);
  }
  const list = nodeAt(root, 'accepted');
  const entries = itemsOf(list).filter(isEntry).map(plainValue) as BaselineEntry[];
  if (faults.length > 0 || list?.type !== 'list' || entries.length < list.items.length) {
    throw new UserError(`${name} is not a baseline that claire can read. Restore or remove it.`);
  }
  return { path, entries };
}

/** The findings that the baseline does not hold. Each entry excuses one. */
export function newFindings({ path, entries }: Baseline, findings: readonly Finding[]): Finding[] {
  const unused = new Map<string, number>();
  for (const key of entries.map(keyOf)) unused.set(key, (unused.get(key) ?? 0) + 1);
  return findings.filter((finding) => {
    const key = keyOf(entryFor(path, finding));
    const left = unused.get(key) ?? 0;
    unused.set(key, left - 1);
    return left <= 0;
  });
}

/** Accepts these findings. Entries for the files that were not audited stay as they are. */
export function updateBaseline(
  path: string,
  findings: readonly Finding[],
  wasAudited: (file: string) => boolean,
): void {
  const others = readBaseline(path)?.entries.filter(
    ({ file }) => !wasAudited(resolve(dirname(path), file)),
  );
  const accepted = [...(others ?? []), ...findings.map((finding) => entryFor(path, finding))];
  accepted.sort((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)));
  writeAtomically(path, `${JSON.stringify({ version: VERSION, accepted }, null, 2)}\n`);
}

function entryFor(baselinePath: string, finding: Finding): BaselineEntry {
  const file = portablePath(dirname(baselinePath), finding.path);
  return { file, rule: finding.rule, fingerprint: fingerprintOf(finding) };
}

function keyOf({ file, rule, fingerprint }: BaselineEntry): string {
  return [file, rule, fingerprint].join('\0');
}

function isEntry(node: DataNode): boolean {
  return ['file', 'rule', 'fingerprint'].every((key) => stringAt(node, key));
}
