import { scopeOf } from '../../../host/path-patterns.ts';
import { fold, nearestName } from '../../../syntax/spelling.ts';
import { entryOf, nodeAt, plainValue, type Entry, type MapNode } from '../../../syntax/tree.ts';
import type { MarkdownFile, Setup } from '../../../workspace/discovery/setup.ts';
import { skills } from '../../subjects/documents.ts';

export interface Scoped extends MarkdownFile {
  noun: 'rule' | 'skill';
  paths: Entry;
}

/** What Cursor, Copilot, Kiro and others call it, without case or separators. */
const OTHER_TOOLS_KEYS = /^(globs?|paths?|appl(y|ies)to|(file|path)(match)?patterns?|filematch)$/;
/** These may hold anything, so their value decides. */
const VAGUE_KEYS = /^(files?|includes?|patterns?|scope|match(es)?|when)$/;

/** The rules and skills that have `paths`. The field does not hold back a plugin's skills. */
export function scopedFiles(setup: Setup): Scoped[] {
  const withPaths = (noun: Scoped['noun'], files: readonly MarkdownFile[]): Scoped[] =>
    files.flatMap(({ file, frontmatter }) => {
      const paths = entryOf(frontmatter.fields, 'paths');
      return paths ? { file, frontmatter, noun, paths } : [];
    });
  if (setup.kind !== 'project' && setup.kind !== 'user') return [];
  return [...withPaths('rule', setup.rules), ...withPaths('skill', skills(setup))];
}

export function isScoped({ frontmatter }: MarkdownFile): boolean {
  return scopeOf(nodeAt(frontmatter.fields, 'paths')).length > 0;
}

export function coversEverything(scope: readonly string[]): boolean {
  return scope.length === 0 || scope.some((pattern) => /^(\*\*\/)?(\*\*?|\*\.\*)$/.test(pattern));
}

/** The entry that holds patterns under another name than `paths`. */
export function misnamedScope(fields: MapNode): Entry | undefined {
  return fields.entries.find(isMeantToScope);
}

/** Whether the key alone shows that its value is meant to scope the rule. */
export function isScopeKey(key: string): boolean {
  return OTHER_TOOLS_KEYS.test(fold(key));
}

function isMeantToScope({ key, value }: Entry): boolean {
  const scope = scopeOf(value);
  if (coversEverything(scope)) return false;
  if (isScopeKey(key)) return true;
  const holdsGlobs =
    scope.every((pattern) => !pattern.includes(' ')) &&
    JSON.stringify(plainValue(value)).includes('*');
  return holdsGlobs && (VAGUE_KEYS.test(fold(key)) || nearestName(key, ['paths']) !== undefined);
}
