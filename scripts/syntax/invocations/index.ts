// Every program that a shell line would run, found without running any of it.
import type { Invocation } from './invocation.ts';
import { newScope, type Walk } from './scope.ts';
import { run } from './walk.ts';

export interface Surroundings {
  cwd: string;
  home: string;
  /** Variables known to be set, besides `HOME` and `PWD`. */
  variables?: Record<string, string>;
  /** Answers `git rev-parse --show-toplevel`. */
  repositoryRoot?: (folder: string) => string | undefined;
  /** Also lists what `docker exec`, `kubectl exec` and `ssh` run. */
  includeRemote?: boolean;
}

/** Enough for several thousand commands. What lies beyond is not read. */
const MAX_STEPS = 50_000;

/** In the order in which they would start, from every branch, and once for each round of a loop. */
export function invocationsOf(command: string, surroundings: Surroundings): Invocation[] {
  const { cwd, home, variables, repositoryRoot, includeRemote } = surroundings;
  const walk: Walk = { found: [], stepsLeft: MAX_STEPS, repositoryRoot, run };
  run(command, {
    walk,
    scope: newScope(cwd, { ...variables, HOME: home }),
    depth: 0,
    env: {},
    redirects: [],
    stdin: undefined,
    pipedFrom: undefined,
    supplier: undefined,
    via: [],
    remote: false,
  });
  return walk.found.filter(({ remote }) => includeRemote || !remote);
}
