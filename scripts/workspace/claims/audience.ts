// Whose files a page speaks of, as far as its place and its head tell.
import { basename, dirname } from 'node:path';
import type { SourceFile } from '../disk.ts';
import { portablePath, upFrom } from '../paths.ts';
import type { RepositoryIndex } from './repository-index.ts';

/**
 * `contributors`: this repository's. `visitors`: mostly this repository's, as in a README.
 * `elsewhere`: those of whatever project a plugin or a template is used in.
 * `record`: those of another time, or a translation. `unknown`: only the page's other claims can tell.
 */
export type Audience = 'contributors' | 'visitors' | 'elsewhere' | 'record' | 'unknown';

const RECORD =
  /(?:^|[/_. -])(?:change(?:log|s|sets?)|history|news|release[-_]?notes|releases|whats-?new|migrat(?:ions?|ing)|upgrad(?:e|ing)|archived?s?|deprecated|legacy|old|plans?|planning|proposals?|roadmap|todos?|backlog|rfcs?|adrs?|decisions?|specs?|prds?|prps?|designs?|drafts?|research|brainstorms?|reports?|summary|analysis|audit|post-?mortems?|retros?|blog|posts|tasks|phase\d*|notes|refactor(?:ing)?|issues|thoughts|versioned|v\d+)(?=[/_. -]|$)|\d{4}-\d\d-\d\d/i;
/** Where planning tools keep their papers. */
const WORKING_PAPERS = /^\.(?!claude\/|agents\/|github\/|cursor\/)[^/]+\/.+\//;
/** It repeats its original, in words that are not understood here. */
const TRANSLATION =
  /[/._-](?:[a-z]{2}[-_][A-Z]{2}|zh|ja|ko|ru|fr|de|es|pt|tr|vi)[/.]|(?:^|\/)(?:i18n|translations)\//;
const DATED_HEAD = /^[\s>*_-]{0,6}(?:date|created|status)[*_]{0,2}:/im;
const HEAD_LENGTH = 600;
const SHIPPED = /(?:^|\/)(?:_*(?:templates?|fixtures?)_*|skills|agents|commands|prompts|assets)\//i;
const SAMPLE = /(?:^|\/)(?:examples?|samples?)\//i;
const README = /^readme\./i;
const MEMORY = /^(?:CLAUDE(?:\.local)?|AGENTS|GEMINI|copilot-instructions)\.md$/;
const FOR_CONTRIBUTORS =
  /^(?:docs?\/|\.github\/)?(?:contribut|develop|hacking|architecture|maintain|releasing)[^/]*$/i;

export function audienceOf({ path, text }: SourceFile, repository: RepositoryIndex): Audience {
  const way = portablePath(repository.root, path);
  const name = basename(path);
  if (/(?:^|\/)\.claude\/rules\//.test(way) && !SHIPPED.test(way)) return 'contributors';
  if (TRANSLATION.test(way)) return 'record';
  if (SAMPLE.test(way) && !README.test(name)) return 'elsewhere';
  if (MEMORY.test(name)) return SHIPPED.test(way) ? 'elsewhere' : 'contributors';
  if (RECORD.test(way) || WORKING_PAPERS.test(way)) return 'record';
  if (DATED_HEAD.test(text.slice(0, HEAD_LENGTH))) return 'record';
  if (/^\.(?:claude|agents|github)\/./.test(way) && SHIPPED.test(way)) return 'unknown';
  if (SHIPPED.test(way) || skillAround(path, repository)) return 'elsewhere';
  if (FOR_CONTRIBUTORS.test(way)) return 'contributors';
  return README.test(name) ? 'visitors' : 'unknown';
}

/** The folder of the skill that a page belongs to. */
export function skillAround(path: string, { disk, root }: RepositoryIndex): string | undefined {
  return upFrom(dirname(path), root).find(
    (folder) => folder !== root && disk.entry(folder, 'SKILL.md'),
  );
}
