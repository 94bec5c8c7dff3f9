import { basename, dirname, extname, join } from 'node:path';
import { isImportableType } from '../../../host/imports.ts';
import { quote } from '../../../syntax/phrases.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { realPath, type DiskEntry } from '../../../workspace/disk.ts';
import { portablePath } from '../../../workspace/paths.ts';
import { defineRule, type Problem } from '../../rule.ts';
import { isSetAside } from '../../subjects/unloaded-files.ts';
import { isReferredTo, isUnused, moveIfFree } from './unread-files.ts';

const PROSE_EXTENSION = /(\.md)?\.(md|mdc|mdx|markdown|txt|rst)$/i;

export default defineRule({
  id: 'rule-file-ignored',
  severity: 'error',
  loses: 'component',
  summary: 'A rule has an extension or a place that Claude Code passes over.',
  reason:
    'Rules are the files under .claude/rules/ whose names end in ".md", in lower case. Rules ' +
    'brought over from Cursor as .mdc are skipped, and so is a link that leads to one.',
  on: (setup) =>
    setup.kind === 'project' || setup.kind === 'user' ? setup.disk.list(setup.componentFolder) : [],
  check(entry, { report, setup }) {
    for (const problem of problemsWith(setup, entry)) report(problem);
  },
});

function problemsWith(setup: Setup, entry: DiskEntry): Problem[] {
  const rules = join(setup.componentFolder, 'rules');
  if (entry.kind === 'file') {
    const isStray = /^rules?\.(md|mdc)$/i.test(entry.name) && isUnused(setup, entry);
    return isStray ? [misplaced(setup, entry, join(rules, 'general.md'))] : [];
  }
  if (!/^rules?$/i.test(entry.name)) return [];
  const files = setup.disk
    .filesUnder(entry.path)
    .filter(
      ({ path }) => PROSE_EXTENSION.test(path) && !isSetAside(portablePath(entry.path, path)),
    );
  if (entry.path === rules) return files.flatMap((file) => wrongType(setup, file));
  if (isReferredTo(setup, `.claude/${entry.name}/`, entry.path)) return [];
  return files
    .filter((file) => isUnused(setup, file))
    .map((file) =>
      misplaced(setup, file, asMarkdown(join(rules, portablePath(entry.path, file.path)))),
    );
}

function wrongType(setup: Setup, entry: DiskEntry): Problem[] {
  const { path, name } = entry;
  if (name.endsWith('.md')) return entry.isLink ? linkToSkippedType(path) : [];
  const right = asMarkdown(path);
  // With a twin in Markdown, this copy is for another tool.
  if (setup.disk.entry(dirname(path), basename(right)) || !isUnused(setup, entry)) return [];
  return [
    {
      file: path,
      message: `This rule is never loaded: only names that end in ".md" are read. Rename it to ${quote(basename(right))}.`,
      // A plain text file may be data that a script reads.
      severity: /(?<!\.md)\.txt$/i.test(name) ? 'warning' : undefined,
      cause: 'extension',
      fix: entry.isLink ? undefined : moveIfFree(setup, path, right),
    },
  ];
}

function linkToSkippedType(path: string): Problem[] {
  const target = realPath(path) ?? path;
  if (isImportableType(target)) return [];
  return [
    {
      file: path,
      message: `This rule is never loaded: the link leads to a ${quote(extname(target))} file. Keep the text in a ".md" file, and let the other tool link to that.`,
    },
  ];
}

function misplaced(setup: Setup, { path }: DiskEntry, right: string): Problem {
  return {
    file: path,
    message: `This rule is never loaded: rules are read from the folder "rules" only. Move it to ${quote(portablePath(setup.root, right))}.`,
    cause: 'folder',
    fix: moveIfFree(setup, path, right),
  };
}

function asMarkdown(path: string): string {
  return path.replace(PROSE_EXTENSION, '.md');
}
