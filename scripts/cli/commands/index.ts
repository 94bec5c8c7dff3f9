import type { Command } from '../command.ts';

type Loader = () => Promise<{ default: Command }>;

/** In the order of the help. Each is loaded on demand, so that none pays for the others. */
export const COMMANDS_BY_AREA: Record<string, Record<string, Loader>> = {
  Check: {
    audit: () => import('./audit/index.ts'),
    explain: () => import('./explain.ts'),
    probe: () => import('./probe/index.ts'),
    'check-docs': () => import('./check-docs.ts'),
  },
  Write: {
    route: () => import('./route.ts'),
    new: () => import('./new/index.ts'),
    reference: () => import('./reference.ts'),
    'fetch-docs': () => import('./fetch-docs.ts'),
  },
  Enforce: {
    init: () => import('./init/index.ts'),
    trust: () => import('./trust.ts'),
    status: () => import('./status/index.ts'),
    'gate waive': () => import('./gate/waive.ts'),
    'gate reviews': () => import('./gate/reviews.ts'),
  },
  'Hooks and secrets': {
    'hooks list': () => import('./hooks/list.ts'),
    'hooks add': () => import('./hooks/add.ts'),
    'hooks remove': () => import('./hooks/remove.ts'),
    'hooks try': () => import('./hooks/try.ts'),
    'secrets scan': () => import('./secrets/scan.ts'),
    'secrets extract': () => import('./secrets/extract.ts'),
  },
  Memory: {
    context: () => import('./context/index.ts'),
    'memory init': () => import('./memory/init.ts'),
    'memory add': () => import('./memory/add.ts'),
    'memory move': () => import('./memory/move.ts'),
    'memory optimize': () => import('./memory/optimize.ts'),
  },
  'Commit and review': {
    profile: () => import('./profile.ts'),
    'commit plan': () => import('./commit/plan.ts'),
    'commit check': () => import('./commit/check.ts'),
    'commit triage': () => import('./commit/triage.ts'),
    'review scope': () => import('./review/scope.ts'),
    'review check': () => import('./review/check.ts'),
  },
  Tasks: {
    'task start': () => import('./task/start.ts'),
    'task show': () => import('./task/show.ts'),
    'task note': () => import('./task/note.ts'),
    'task revise': () => import('./task/revise.ts'),
    'task ask': () => import('./task/ask.ts'),
    'task verdict': () => import('./task/verdict.ts'),
    'task resume': () => import('./task/resume.ts'),
    'task done': () => import('./task/done.ts'),
    'task abandon': () => import('./task/abandon.ts'),
  },
};

export const COMMANDS: ReadonlyMap<string, Loader> = new Map(
  Object.values(COMMANDS_BY_AREA).flatMap((area) => Object.entries(area)),
);
