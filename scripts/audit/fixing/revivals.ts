// A fix makes a setup do what it says. That can turn on allow rules and hooks that nobody has tried.
import { join } from 'node:path';
import { readFrontmatter } from '../../host/frontmatter.ts';
import { maskFor, valuesOf } from '../../secrets/mask.ts';
import type { DecodedText } from '../../syntax/encoding.ts';
import { parseJson } from '../../syntax/json.ts';
import { entriesOf, nodeAt, stringsOf, type DataNode } from '../../syntax/tree.ts';
import { Disk } from '../../workspace/disk.ts';
import { groupBy } from '../../workspace/group-by.ts';
import type { Finding } from '../finding.ts';
import type { FixPlan } from './plan.ts';

/** What takes effect in one file that had none before the fix. */
export interface Revival {
  path: string;
  /** With credentials masked. */
  allowRules: string[];
  hooks: boolean;
}

const NOTHING = { allowRules: [], hooks: false };
const HOOK_RULE = /^(hook|script)-/;

export function findRevivals(plan: FixPlan): Revival[] {
  const fixedHooks = plan.fixed
    .filter(({ rule, loses }) => HOOK_RULE.test(rule) && loses !== 'detail')
    // The safe fix of a lesser finding leaves a working hook as it is.
    .filter(({ severity, fix }) => severity === 'error' || (severity === 'warning' && !fix?.safe))
    .filter(({ path }) => !isRejected(path, plan.remaining))
    .map(({ path }) => ({ path, allowRules: [], hooks: true }));
  return mergeRevivals([...findInRewrites(plan), ...findInMoves(plan), ...fixedHooks]);
}

/** One for each file in which something takes effect. */
export function mergeRevivals(revivals: readonly Revival[]): Revival[] {
  return [...groupBy(revivals, ({ path }) => [path])]
    .map(([path, group]) => ({
      path,
      allowRules: [...new Set(group.flatMap(({ allowRules }) => allowRules))],
      hooks: group.some(({ hooks }) => hooks),
    }))
    .filter(({ allowRules, hooks }) => hooks || allowRules.length > 0);
}

function findInRewrites({ rewrites, fixed, remaining }: FixPlan): Revival[] {
  return rewrites.flatMap(({ before, after }) => {
    const { path } = before;
    if (isRejected(path, remaining)) return [];
    const old: Omit<Revival, 'path'> = isRejected(path, fixed) ? NOTHING : readGrants(path, before);
    const { allowRules, hooks } = readGrants(path, after);
    return {
      path,
      allowRules: allowRules.filter((rule) => !old.allowRules.includes(rule)),
      hooks: hooks && !old.hooks,
    };
  });
}

/** A file is moved because Claude Code does not read it where it is. */
function findInMoves({ moves }: FixPlan): Revival[] {
  const disk = new Disk();
  return moves.flatMap(({ path, to }) => {
    const inside = disk.kind(path) === 'folder' ? disk.filesUnder(path) : [{ path }];
    return inside.flatMap((entry) => {
      const target = join(to, entry.path.slice(path.length));
      const file = /\.(json|md)$/.test(target) ? disk.text(entry.path) : undefined;
      return file ? readGrants(target, file) : [];
    });
  });
}

/** Whether Claude Code ignores the whole file. */
function isRejected(path: string, findings: readonly Finding[]): boolean {
  return findings.some(
    (finding) =>
      finding.path === path && finding.loses === 'everything' && finding.severity === 'error',
  );
}

function readGrants(path: string, file: DecodedText): Revival {
  const isMarkdown = /\.md$/i.test(path);
  let root: DataNode | undefined;
  if (isMarkdown) root = readFrontmatter(file).fields;
  else if (path.endsWith('.json')) root = parseJson(file.text).root;
  const allow = isMarkdown ? nodeAt(root, 'allowed-tools') : nodeAt(root, 'permissions', 'allow');
  const mask = maskFor(valuesOf(file.text));
  return {
    path,
    allowRules: stringsOf(allow).map(({ value }) => mask(value)),
    hooks: entriesOf(nodeAt(root, 'hooks')).length > 0,
  };
}
