import { basename, join } from 'node:path';
import { withFrontmatter } from '../../syntax/frontmatter-writer.ts';
import { markdownExcess } from '../../syntax/limits.ts';
import { lineEndOf } from '../../syntax/span.ts';
import type { Setup } from '../../workspace/discovery/setup.ts';
import type { SourceFile } from '../../workspace/disk.ts';
import { isGitIgnored } from '../../workspace/git/gitignore.ts';
import { isLegible } from '../../workspace/loading/import-graph.ts';
import { portablePath } from '../../workspace/paths.ts';
import {
  ChangeRefused,
  changeTo,
  readToChange,
  type FileChange,
} from '../../workspace/writing/file-change.ts';
import { importLine, liveAgentsFiles, subfolderImports, subfolderNotes } from '../agents-files.ts';
import { checkedPatterns, unmatchedNotes } from '../patterns.ts';
import { setupFor, type MemoryPlan, type Scope, type Whereabouts } from '../plan.ts';
import { withRuleAt, withRuleInSection } from './insertion.ts';
import { ruleLine, withoutDeadImports } from './rule-line.ts';
import { lineStating } from './statements.ts';
import { filesInForce, memoryFileFor, ruleFileFor } from './target.ts';

interface AddRequest extends Whereabouts {
  rule: string;
  scope: Scope;
  paths: string[];
}

export function planAdd(request: AddRequest): MemoryPlan {
  const { scope, cwd, userFolder } = request;
  const rule = ruleLine(request.rule, cwd);
  const setup = setupFor(scope, request);
  const paths = checkedPatterns(setup, request.paths);
  const setups = scope === 'local' ? [setup, setupFor('user', request)] : [setup];
  for (const file of setups.flatMap((each) => filesInForce(each, scope, paths))) {
    refuseExcess(file);
    const line = lineStating(file, rule);
    if (line === undefined) continue;
    const notes = [`${portablePath(cwd, file.path)}:${line} already says this.`];
    return { changes: [], path: file.path, notes };
  }

  const isScoped = paths.length > 0;
  const path = isScoped ? ruleFileFor(setup, scope, paths) : memoryFileFor(setup, scope);
  const before = readToChange(setup.disk, path);
  const item = withoutDeadImports(rule, setup.disk, path);
  const text = isScoped ? ruleText(before, paths, item) : memoryText(setup, path, before, item);
  const change = changeTo(path, before, text);
  if (!change || !isLegible({ path, ...change.after }))
    throw new ChangeRefused({ path }, 'Claude Code cannot read this file. Run `claire audit`.');
  refuseExcess({ path, ...change.after });
  if (lineStating(change.after, rule) === undefined)
    throw new ChangeRefused({ path }, 'The rule would end up in a comment or a block of code.');

  const hidesAgentsFiles = scope !== 'user' && !isScoped && basename(path) !== 'AGENTS.md';
  const imports = hidesAgentsFiles ? subfolderImports(setup, basename(path), userFolder) : [];
  const changes = [...imports, change];
  const ignoring = scope === 'local' ? planIgnoring(setup, basename(path), changes) : [];
  const notes = [...subfolderNotes(imports), ...unmatchedNotes(setup, paths)];
  return { changes: [...ignoring, ...changes], path, notes };
}

function ruleText(before: SourceFile | undefined, paths: string[], rule: string): string {
  if (before) return withRuleAt(before.text, before.text.length, rule);
  return withFrontmatter({ paths }, `- ${rule}\n`);
}

function memoryText(
  setup: Setup,
  path: string,
  before: SourceFile | undefined,
  rule: string,
): string {
  const imports = liveAgentsFiles(setup)
    .filter(() => basename(path) !== 'AGENTS.md')
    .map((agents) => importLine(path, agents));
  const text = [before?.text ?? '', ...imports].filter(Boolean).join('\n');
  return withRuleInSection({ encoding: 'utf-8', bom: false, text }, rule);
}

/** By name, so that the line covers personal files of subfolders too. */
function planIgnoring({ disk, root }: Setup, name: string, personal: FileChange[]): FileChange[] {
  if (personal.every((file) => isGitIgnored(disk, file.path))) return [];
  const path = join(root, '.gitignore');
  const before = readToChange(disk, path);
  const old = before?.text ?? '';
  const gap = old === '' || old.endsWith('\n') ? '' : lineEndOf(old);
  const change = changeTo(path, before, old + gap + name + lineEndOf(old));
  return change ? [change] : [];
}

function refuseExcess({ path, text }: { path: string; text: string }): void {
  const excess = markdownExcess(text);
  if (excess) throw new ChangeRefused({ path }, `This file is too large to search: ${excess}.`);
}
