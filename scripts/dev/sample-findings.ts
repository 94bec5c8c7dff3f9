// Audits each repository in a folder, and prints a seeded sample of the findings for a reader to judge.
import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { audit } from '../audit/audit.ts';
import { groupByCause, type Finding } from '../audit/finding.ts';
import { groupBy } from '../workspace/group-by.ts';
import { portablePath } from '../workspace/paths.ts';

/** One repository can repeat a mistake in a hundred files, and would then fill the sample. */
const MAX_PER_RULE_AND_REPOSITORY = 3;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seed: { type: 'string', default: '1' }, size: { type: 'string', default: '100' } },
});
if (positionals.length === 0) throw new Error('Name a folder of repositories.');

function getPlace({ path, line }: Finding): string {
  return `${portablePath(process.cwd(), path)}:${line}`;
}

function shuffle(findings: Finding[], folder: string): Finding[] {
  const getRank = ({ rule, path, line, message }: Finding): string =>
    createHash('sha256')
      .update([values.seed, rule, portablePath(folder, path), line, message].join(' '))
      .digest('hex');
  return findings.toSorted((a, b) => getRank(a).localeCompare(getRank(b)));
}

/** The first finding of each entry that the terminal would show. */
function findCandidates(root: string): Finding[] {
  const { findings, failures } = audit({ targets: [root], userFolder: join(root, 'no-user') });
  for (const { rule, error } of failures) console.error(`${root}: ${rule}: ${String(error)}`);
  const entries = groupByCause(findings).flatMap(([first]) => first ?? []);
  const byRule = groupBy(shuffle(entries, root), ({ rule, severity }) => [`${rule} ${severity}`]);
  return [...byRule.values()].flatMap((group) => group.slice(0, MAX_PER_RULE_AND_REPOSITORY));
}

const folder = resolve(positionals[0] ?? '');
const candidates = readdirSync(folder).flatMap((name) => findCandidates(join(folder, name)));
for (const severity of ['error', 'warning']) {
  const all = candidates.filter((finding) => finding.severity === severity);
  const sample = shuffle(all, folder).slice(0, Number(values.size));
  console.error(`${sample.length} of ${all.length} ${severity}s`);
  for (const finding of sample) {
    const { rule, message } = finding;
    console.log(JSON.stringify({ severity, rule, place: getPlace(finding), message }));
  }
}
