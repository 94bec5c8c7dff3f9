import { join } from 'node:path';
import { quote } from '../../../syntax/phrases.ts';
import { RepositoryIndex } from '../../../workspace/claims/repository-index.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { portablePath } from '../../../workspace/paths.ts';
import type { PermissionEntry } from '../../subjects/permissions.ts';
import { defineEntryRule, type Flaw } from './entry-rule.ts';
import absolute, { anchorOf, leadsNowhere } from './permission-path-absolute.ts';
import pathPattern from './permission-path-pattern.ts';
import patternList from './permission-pattern-list.ts';

/** Folders at the root of a disk that a project may also come to have. */
const AMBIGUOUS_ROOT = /^\/(tmp|var|dev|home|Users|opt|mnt|srv|Library|Applications|workspaces?)\//;

/** A path from the project root, divided before its first segment with a wildcard. */
const PROJECT_PATH = /^(?:\.?\/)?([\w.@-]+(?:\/[\w.@-]+)*)(\/.*)?$/;
/** Deny and ask rules match a single name, or a single directory's contents, at any depth. */
const AT_ANY_DEPTH = /^(\.\/)?[^/]+(\/(\*\*)?)?$/;

const indexOf = memoize(({ root, disk }: Setup) => new RepositoryIndex(root, disk));

export default defineEntryRule({
  id: 'permission-path-anchor',
  severity: 'warning',
  summary: 'A path in a Read or Edit rule probably starts from the wrong folder.',
  reason:
    'One slash means the root of the project, so "/tmp/**" is the project\'s own tmp folder. In ' +
    "user settings it means Claude Code's config folder, and not each project. " +
    '"/generated/**" and "db/migrations/**" do not match such a folder further down.',
  yieldsTo: [patternList, pathPattern, absolute],
  diagnose(entry, setup) {
    if (entry.tool !== 'Read' && entry.tool !== 'Edit') return undefined;
    const flaw = wrongRoot(entry, setup) ?? onlyFurtherDown(entry, setup);
    return flaw && { ...flaw, outcome: 'This rule probably misses its path', isGuess: true };
  },
});

function wrongRoot(entry: PermissionEntry, setup: Setup): Flaw | undefined {
  const { tool, content = '', scope } = entry;
  if (!/^\/[^/*$]/.test(content)) return undefined;
  const looksAbsolute = AMBIGUOUS_ROOT.test(content);
  if ((!looksAbsolute && scope !== 'user') || !leadsNowhere(entry, setup)) return undefined;
  return {
    why: `a path with one leading slash starts at ${anchorOf(entry)}`,
    meant: [`${tool}(${looksAbsolute ? '/' : '.'}${content})`],
  };
}

function onlyFurtherDown(entry: PermissionEntry, setup: Setup): Flaw | undefined {
  const { tool, content = '', effect } = entry;
  const [, path, rest = ''] = PROJECT_PATH.exec(content) ?? [];
  if (setup.kind !== 'project' || effect === 'allow' || !path || AT_ANY_DEPTH.test(content))
    return undefined;
  const index = indexOf(setup);
  const atRoot = join(setup.root, path);
  if (index.has(atRoot) || index.ignores(atRoot)) return undefined;
  const found = index.endingIn(path).map((match) => portablePath(setup.root, match.path));
  if (found.length === 0) return undefined;
  return {
    why: `it starts at the project root, and ${quote(path)} exists only further down`,
    meant: found.map((match) => `${tool}(/${match}${rest})`),
  };
}
