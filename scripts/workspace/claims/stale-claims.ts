// Is what a page says about the repository still true?
import { dirname } from 'node:path';
import type { Disk, SourceFile } from '../disk.ts';
import { isWithin, upFrom } from '../paths.ts';
import { audienceOf, type Audience } from './audience.ts';
import { callsIn, type Call } from './calls.ts';
import type { ClaimKind, StaleClaim, Verdict } from './claim.ts';
import type { Mention } from './mentions.ts';
import { wrongManagers } from './package-managers.ts';
import { judgeScript } from './package-scripts.ts';
import { judgePaths } from './paths.ts';
import type { Reading } from './reading.ts';
import { RepositoryIndex } from './repository-index.ts';
import { missingCommands } from './slash-commands.ts';
import { judgeTargets } from './targets.ts';
import { isHedged } from './wording.ts';
import { pathsInCalls, pathsInSpans } from './written-paths.ts';

const SIGN_OF_A_CLAIM =
  /`[^`\n/]{0,200}\/|\.\w{1,7}`|(?:```|~~~)[^]{0,2000}?\/|\b(?:npm|pnpm|yarn|bun|uv|poetry|pdm|pipenv)\b|(?:[`$&]|^) {0,8}(?:make|just) /m;
const SCRIPT_DEFINITION = /"([\w:.-]{1,60})" ?: ?"|^@?([\w-]{1,60})(?: [^:`\n]{0,60})?:/gm;

const indexes = new WeakMap<Disk, RepositoryIndex>();

/** `readMentions` is costly, and is called only for a page that may hold a claim. */
export function staleClaims(
  file: SourceFile,
  readMentions: () => Mention[],
  { root, disk }: { root: string; disk: Disk },
): StaleClaim[] {
  if (!SIGN_OF_A_CLAIM.test(file.text) || !isWithin(root, file.path)) return [];
  const repository = indexes.get(disk) ?? new RepositoryIndex(root, disk);
  indexes.set(disk, repository);
  const audience = audienceOf(file, repository);
  if (audience === 'record') return [];
  const reading = { file, repository, audience, bases: upFrom(dirname(file.path), root) };

  const mentions = readMentions();
  const calls = callsIn(mentions, reading);
  const paths = judgePaths([...pathsInSpans(mentions), ...pathsInCalls(calls)], reading);
  const scripts = audience === 'elsewhere' ? [] : judgeCalls(calls, reading);
  return [
    ...weighedFaults('path', paths, paths, audience),
    ...weighedFaults('script', scripts, [...scripts, ...paths], audience),
    ...(audience === 'contributors' ? wrongManagers(calls, reading) : []),
    ...missingCommands(mentions, reading),
  ];
}

/** A page that shows a script's definition is telling its reader to add it. */
function judgeCalls(calls: readonly Call[], reading: Reading): Verdict[] {
  const definitions = [...reading.file.text.matchAll(SCRIPT_DEFINITION)];
  const shown = new Set(definitions.map((match) => match[1] ?? match[2]));
  return calls.flatMap((call) =>
    [judgeScript(call, reading) ?? [], judgeTargets(call, reading)]
      .flat()
      .filter(({ subject, fault }) => !fault || !(shown.has(subject) || isHedged(call.mention))),
  );
}

/** The less a page is known to be about this repository, the more of its claims must hold. */
function weighedFaults(
  kind: ClaimKind,
  verdicts: readonly Verdict[],
  evidence: readonly Verdict[],
  audience: Audience,
): StaleClaim[] {
  const distinct = (wanted: (verdict: Verdict) => boolean): number =>
    new Set(evidence.filter(wanted).map(({ subject }) => subject)).size;
  const holding = distinct(({ fault }) => !fault);
  const moved = distinct(({ fault }) => fault?.hasNearMatch === true);
  const unexplained = distinct(({ fault }) => fault?.hasNearMatch === false);

  const support = holding + moved;
  const isCredible =
    audience === 'contributors' ||
    (audience === 'visitors'
      ? support + 2 >= unexplained
      : support >= Math.max(3, unexplained * 2));
  if (!isCredible && audience === 'elsewhere') return [];
  return verdicts.flatMap(({ fault }) =>
    fault ? { ...fault, kind: isCredible ? kind : 'doubtful' } : [],
  );
}
