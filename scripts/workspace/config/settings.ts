// The user's settings and the project's, as one, with every default filled in.
import { commitSettings, type CommitSettings } from './commit-settings.ts';
import { guardSettings, type GuardSettings } from './guard-settings.ts';
import type { Layer, LayerFault, WrittenSettings } from './layer.ts';

const DEFAULTS = { checkTimeout: 120, stepTimeout: 30, maxBlocks: 2, maxRounds: 3 };

/** Which file a command stands in. A project's commands need approval. */
export type Origin = 'user' | 'project';

export interface ConfiguredCommand {
  name: string;
  run: string;
  /** In seconds. */
  timeout: number;
  origin: Origin;
}

export interface Check extends ConfiguredCommand {
  /** Path patterns from `root`; undefined for any file. */
  when: string[] | undefined;
}

export interface AfterEditStep {
  when: string[] | undefined;
  command: ConfiguredCommand | undefined;
  forbid: string | undefined;
  message: string | undefined;
}

export interface Obligations {
  tests: boolean;
  docs: boolean;
  exclude: string[];
}

interface GateSettings {
  checks: Check[];
  obligations: Obligations;
  maxBlocks: number;
}

export interface Settings {
  /** Where commands run and patterns count from: the folder of the project's `.claude/`. */
  root: string;
  files: Record<Origin, string | undefined>;
  faults: LayerFault[];
  commit: CommitSettings;
  gate: GateSettings;
  task: { maxRounds: number };
  guard: GuardSettings;
  afterEdit: AfterEditStep[];
}

type Sources = Pick<Settings, 'root' | 'files'> & Record<Origin, Layer | undefined>;

export function settingsFrom({ root, files, ...layers }: Sources): Settings {
  const user = layers.user?.written ?? {};
  const project = layers.project?.written ?? {};
  const commit = commitSettings(user, project);
  return {
    root,
    files,
    faults: [...(layers.user?.faults ?? []), ...(layers.project?.faults ?? [])],
    commit,
    gate: {
      checks: [...checksOf(user, 'user'), ...checksOf(project, 'project')],
      obligations: obligationsOf(user, project),
      maxBlocks: project.gate?.maxBlocks ?? user.gate?.maxBlocks ?? DEFAULTS.maxBlocks,
    },
    guard: guardSettings(root, user.guard, project.guard, commit),
    task: { maxRounds: project.task?.maxRounds ?? user.task?.maxRounds ?? DEFAULTS.maxRounds },
    afterEdit: [...stepsOf(user, 'user'), ...stepsOf(project, 'project')],
  };
}

/** Whether the gate has any use for knowing what a conversation changes. */
export function tracksChanges({ gate: { checks, obligations } }: Settings): boolean {
  return checks.length > 0 || obligations.tests || obligations.docs;
}

function checksOf({ gate }: WrittenSettings, origin: Origin): Check[] {
  return (gate?.checks ?? []).map(({ run, name = run, when, timeout = DEFAULTS.checkTimeout }) => ({
    name,
    run,
    timeout,
    origin,
    when: patternsOf(when),
  }));
}

function obligationsOf(...layers: WrittenSettings[]): Obligations {
  const [user, project] = layers.map(({ gate }) => gate?.obligations);
  return {
    tests: project?.tests ?? user?.tests ?? false,
    docs: project?.docs ?? user?.docs ?? false,
    exclude: [user?.exclude ?? [], project?.exclude ?? []].flat(),
  };
}

function stepsOf({ afterEdit = [] }: WrittenSettings, origin: Origin): AfterEditStep[] {
  return afterEdit.map(({ name, when, run, timeout = DEFAULTS.stepTimeout, forbid, message }) => ({
    when: patternsOf(when),
    command: run === undefined ? undefined : { name: name ?? run, run, timeout, origin },
    forbid,
    message,
  }));
}

function patternsOf(when: string | string[] | undefined): string[] | undefined {
  return when === undefined ? undefined : [when].flat();
}
