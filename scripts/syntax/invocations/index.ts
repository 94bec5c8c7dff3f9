// Every program that a shell line would run, found without running any of it.
import { basename } from 'node:path';
import type { Invocation } from './invocation.ts';
import { MAX_STEPS, newScope, type Walk } from './scope.ts';
import { run } from './walk.ts';

export interface Surroundings {
  cwd: string;
  home: string;
  /** Variables known to be set, besides `HOME`, `USER` and `PWD`. */
  variables?: Record<string, string>;
  /** Whether another variable is set, though its value is not to be used. */
  isSet?: (name: string) => boolean;
  /** Answers `git rev-parse --show-toplevel`. */
  repositoryRoot?: (folder: string) => string | undefined;
  /** Also lists what `docker exec`, `kubectl exec` and `ssh` run. */
  includeRemote?: boolean;
}

interface Reading {
  /** In the order in which they would start, from every branch, and once for each round of a loop. */
  invocations: Invocation[];
  /** The line is too large to be read in full, so some may be missing. */
  isCutShort: boolean;
}

export function invocationsOf(command: string, surroundings: Surroundings): Invocation[] {
  return readShellLine(command, surroundings).invocations;
}

export function readShellLine(command: string, surroundings: Surroundings): Reading {
  const { cwd, home, variables, isSet, repositoryRoot, includeRemote } = surroundings;
  const environment = { USER: basename(home), ...variables, HOME: home };
  const walk: Walk = {
    found: [],
    stepsLeft: MAX_STEPS,
    isCutShort: false,
    environment: new Set(Object.keys(environment)),
    checksVariables: false,
    isSet,
    repositoryRoot,
    run,
  };
  run(command, {
    walk,
    scope: newScope(cwd, environment),
    depth: 0,
    env: {},
    redirects: [],
    stdin: undefined,
    pipedFrom: undefined,
    supplier: undefined,
    via: [],
    remote: false,
  });
  return {
    invocations: walk.found.filter(({ remote }) => includeRemote || !remote),
    isCutShort: walk.isCutShort || walk.stepsLeft < 0,
  };
}
