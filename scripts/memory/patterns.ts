// The patterns of a `--paths` flag.
import { join } from 'node:path';
import { runRules } from '../audit/engine.ts';
import pathsDoubleStar from '../audit/rules/memory/paths-double-star.ts';
import pathsNeverMatch from '../audit/rules/memory/paths-never-match.ts';
import { readFrontmatter } from '../host/frontmatter.ts';
import { effectivePatterns, splitPatterns } from '../host/path-patterns.ts';
import { withFrontmatter } from '../syntax/frontmatter-writer.ts';
import { emptySetup, type Setup } from '../workspace/discovery/setup.ts';
import type { SourceFile } from '../workspace/disk.ts';
import { pathMatcher } from '../workspace/path-patterns.ts';
import { UserError } from '../workspace/user-error.ts';

/** Each pattern once, or none if they take in every file. Throws at one that the audit would fault. */
export function checkedPatterns(setup: Setup, values: readonly string[]): string[] {
  if (values.some((value) => splitPatterns(value).length === 0))
    throw new UserError('--paths is empty.');
  const paths = [...new Set(values.flatMap(splitPatterns))];
  if (paths.flatMap(effectivePatterns).every((pattern) => pattern === '**')) return [];
  const fault = faultIn(setup, paths);
  if (fault) throw new UserError(`--paths: ${fault}`);
  return paths;
}

/** The files may be yet to come, but more often this is a slip that would hide the text for good. */
export function unmatchedNotes({ kind, root, disk }: Setup, paths: readonly string[]): string[] {
  if (kind === 'user' || paths.length === 0) return [];
  const matches = pathMatcher(root, paths);
  if (disk.filesUnder(root).some(({ path }) => matches(path))) return [];
  return [
    "No file matches --paths, so this would not load yet. Patterns count from the project's root.",
  ];
}

function faultIn({ kind, root, disk }: Setup, paths: string[]): string | undefined {
  const file: SourceFile = {
    path: join(root, 'rule.md'),
    text: withFrontmatter({ paths }, ''),
    encoding: 'utf-8',
    bom: false,
  };
  const trial = {
    ...emptySetup(kind, root, disk),
    rules: [{ file, frontmatter: readFrontmatter(file) }],
  };
  return runRules([pathsNeverMatch, pathsDoubleStar], [trial], {}).findings[0]?.message;
}
