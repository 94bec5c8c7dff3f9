import { mkdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { audit } from '../audit/audit.ts';
import type { Finding } from '../audit/finding.ts';
import { isDeclaredPlugin, looksLikePlugin } from '../workspace/discovery/folder-signs.ts';
import { Disk } from '../workspace/disk.ts';
import { repositoryRoot } from '../workspace/git/repository.ts';
import { predictLoading } from '../workspace/loading/predict.ts';
import type { Start } from '../workspace/loading/sources.ts';
import { withTemporaryFolder } from '../workspace/temporary-folder.ts';
import { withoutBlindSpots } from './blind-spots.ts';
import { InertCopy } from './inert-copy.ts';
import { judge, type Outcome } from './judge.ts';
import { observe, type Observation } from './observation.ts';
import { converse, question, type Launch } from './run-claude.ts';
import { sightingsOf } from './sightings.ts';
import { worthCopying } from './worth-copying.ts';

export interface ProbeRequest {
  /** The real path of a project's or a plugin's folder. */
  folder: string;
  binary: string;
  /** For each run of Claude Code. */
  timeoutMs: number;
  onStep?: (step: string) => void;
}

export interface ProbeResult {
  /** The build that ran, if it said. */
  build: string | undefined;
  outcomes: Outcome[];
  linksOut: string[];
  /** The audit's errors that no outcome cites: in settings, hooks and all else that is not started. */
  otherErrors: Finding[];
}

export function probe(request: ProbeRequest): Promise<ProbeResult> {
  const { folder, onStep } = request;
  const top = repositoryRoot(folder) ?? folder;
  const start = startAt(folder, new Disk(top));
  const predicted = predictLoading(start);

  return withTemporaryFolder('claire-probe-', async (scratch) => {
    onStep?.('Copying the set-up, without anything that could run');
    // A plugin without a manifest is named after its folder.
    const copy = new InertCopy(start.disk, top, join(scratch, 'copy', basename(top)));
    for (const path of worthCopying(start, predicted)) copy.add(path);

    onStep?.(`Starting ${request.binary} against a scripted API`);
    const launch = prepareLaunch(request, start, copy, scratch);
    const observation = inOriginal(observe(await converse(launch), await question(launch)), copy);

    onStep?.('Comparing with the prediction and the audit');
    const userFolder = join(launch.home, '.claude');
    const { findings } = audit({ targets: [folder], userFolder, skipSuggestions: true });
    const sightings = withoutBlindSpots(sightingsOf(predicted, observation), start, findings);
    const outcomes = sightings.map((sighting) => judge(sighting, findings));
    const cited = new Set(outcomes.map(({ finding }) => finding));
    const otherErrors = findings.filter((found) => found.severity === 'error' && !cited.has(found));
    return { build: observation.build, outcomes, linksOut: copy.linksOut, otherErrors };
  });
}

/** A plugin with a `.claude` folder of its own is a project too. */
function startAt(folder: string, disk: Disk): Start {
  const isPlugin = isDeclaredPlugin(disk, folder) || looksLikePlugin(disk, folder);
  const isProject = !isPlugin || disk.entry(folder, '.claude') !== undefined;
  return { disk, folder: isProject ? folder : undefined, plugins: isPlugin ? [folder] : [] };
}

function prepareLaunch(
  { binary, timeoutMs }: ProbeRequest,
  { folder, plugins }: Start,
  copy: InertCopy,
  scratch: string,
): Launch {
  const home = join(scratch, 'home');
  const cwd = folder === undefined ? join(scratch, 'empty') : copy.pathOf(folder);
  for (const path of [home, cwd]) mkdirSync(path, { recursive: true });
  return { binary, timeoutMs, home, cwd, plugins: plugins.map((root) => copy.pathOf(root)) };
}

function inOriginal(observation: Observation, copy: InertCopy): Observation {
  const { memory, skill, agent } = observation.files;
  const originals = (paths: string[] | undefined): string[] | undefined =>
    paths?.flatMap((path) => copy.originalOf(path) ?? []);
  const files = { memory: originals(memory), skill: originals(skill), agent: originals(agent) };
  return { ...observation, files };
}
