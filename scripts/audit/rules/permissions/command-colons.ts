// `:*` is a wildcard only at the end of a Bash rule. Elsewhere the colon is text, which some
// commands really have. Both functions take the text before the colon.
import { isReadOnlyCommand } from '../../../host/read-only-commands.ts';
import { RUN_ANY_CODE } from '../../subjects/open-programs.ts';

/** Commands that run a named task, such as `test:unit`. */
const TASK_RUNNER =
  /^(\S*\/)?((npm|bun|deno|mise) (run|task)|pnpm|yarn|bun|artisan|bundle|composer|console|gradlew?|just|make|mvnw?|npx|nx|php|rails|rake|task|turbo) /;

/** Commands whose arguments are hosts, images, owners or revisions. */
const TAKES_COLONS = /^(chown|curl|echo|rsync|scp|ssh|wget|(docker|podman|git|kubectl) \S+) /;

/** A well-known program with a sub-command or flags, after which no colon can stand. */
const COLONLESS =
  /^((git|gh|npm|pip3?|uv|cargo|go|docker|podman|kubectl|helm|terraform|aws|gcloud|az|brew|apt|apt-get|systemctl) [a-z][a-z-]*|(gh|aws|gcloud|az|docker compose) [a-z\d-]+ [a-z-]+|(pnpm|yarn|bun) (add|install|publish|remove|run)|rm|cp|mv|mkdir|chmod|curl|sed|tar)( -[\w-]+)*$/;

export function isColonExpected(start: string): boolean {
  return !isColonImpossible(start) && (TASK_RUNNER.test(start) || TAKES_COLONS.test(start));
}

export function isColonImpossible(start: string): boolean {
  return !start.includes(' ') || COLONLESS.test(start);
}

export function isWellKnown(program: string): boolean {
  return (
    [TASK_RUNNER, TAKES_COLONS].some((pattern) => pattern.test(`${program} `)) ||
    [program, `${program} run`].some((start) => COLONLESS.test(start)) ||
    [...RUN_ANY_CODE, 'bash', 'sh', 'sudo'].includes(program) ||
    isReadOnlyCommand([program])
  );
}
