// What a package script ends up running, through the other scripts that it starts.
import { matchesWildcards } from '../../../host/permission-rule.ts';
import { parseShell } from '../../../syntax/shell.ts';

export type Scripts = ReadonlyMap<string, string>;

/** The words of one command. */
export type Call = string[];

const RUNNER = /^(?:npm|yarn|pnpm|bun|run-[sp]|npm-run-all2?|concurrently|turbo|nx|lerna)$/;
const FAN_OUT =
  /^(?:turbo|nx|lerna|workspaces?|-r|-F|-w|-ws|--(?:recursive|filter|workspaces?)(?:=.*)?)$/;

export function callsOf(line: string): Call[] {
  // A quoted word may be a command itself, as with `concurrently` and `sh -c`.
  return parseShell(line).commands.map(({ words }) =>
    words.flatMap(({ value }) => value.split(/\s+/)),
  );
}

export function reachedCalls(name: string, own: Scripts, members: readonly Scripts[]): Call[] {
  const followed = new Map([own, ...members].map((scripts) => [scripts, new Set<string>()]));

  function follow(script: string, scripts: Scripts): Call[] {
    if (followed.get(scripts)?.has(script)) return [];
    followed.get(scripts)?.add(script);
    return [`pre${script}`, script, `post${script}`]
      .flatMap((step) => callsOf(scripts.get(step) ?? ''))
      .flatMap((call) => [call, ...startedBy(call, scripts)]);
  }

  function startedBy(call: Call, scripts: Scripts): Call[] {
    if (!call.some((word) => RUNNER.test(word))) return [];
    const packages = call.some((word) => FAN_OUT.test(word)) ? members : [scripts];
    const passedOn = call.filter((word) => /^--\w/.test(word));
    return packages
      .flatMap((target) => scriptsNamedIn(call, target).flatMap((script) => follow(script, target)))
      .map((started) => [...started, ...passedOn]);
  }

  return follow(name, own);
}

function scriptsNamedIn(call: Call, scripts: Scripts): string[] {
  const patterns = call
    .map((word) => word.replace(/^(?:(?:npm|yarn|pnpm|bun):|--targets?=)/, ''))
    .filter((word) => /^\w/.test(word));
  return [...scripts.keys()].filter((name) =>
    patterns.some((pattern) => matchesWildcards(pattern, name)),
  );
}
