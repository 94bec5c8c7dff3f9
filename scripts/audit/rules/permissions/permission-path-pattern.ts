import type { PermissionEntry } from '../../subjects/permissions.ts';
import { defineEntryRule } from './entry-rule.ts';
import patternList from './permission-pattern-list.ts';
import syntax from './permission-syntax.ts';

interface Mistake {
  sign: RegExp;
  why: string;
  mend?: (path: string) => string;
}

const HOME = /^\/*(\$HOME|\$\{HOME\}|%USERPROFILE%)(?=\/|$)/;
const PROJECT = /^\/*\$\{?(CLAUDE_PROJECT_DIR|PWD|workspaceFolder)\}?(?=\/)/;
const NOT_EXPANDED = 'variables are not expanded';

/** The first that fits is reported. */
const MISTAKES: readonly Mistake[] = [
  {
    sign: /^(file_)?path\s*:/,
    why: 'the path needs no label',
    mend: (path) => path.replace(/^\w+\s*:\s*/, ''),
  },
  {
    sign: /.:\*$/,
    why: '":*" belongs to Bash rules',
    mend: (path) => path.slice(0, -2).replace(/\/$/, '/**'),
  },
  {
    sign: /^(["']).*\1$/,
    why: 'the quotes are matched as text',
    mend: (path) => path.slice(1, -1),
  },
  { sign: /^ /, why: 'the space is matched as text', mend: (path) => path.trim() },
  { sign: HOME, why: NOT_EXPANDED, mend: (path) => path.replace(HOME, '~') },
  { sign: PROJECT, why: NOT_EXPANDED, mend: (path) => path.replace(PROJECT, '') },
  { sign: /\$\{\w+\}|^\/*\$[A-Z_]{2,}\//, why: `${NOT_EXPANDED}. Write the path itself` },
  {
    sign: /^\^|\.[*+]\\\.|\\\.\w+\$$/,
    why: 'paths are written as in .gitignore, not as regular expressions',
  },
  {
    sign: /^[A-Za-z]:[\\/]/,
    why: 'a Windows drive is written as in "//c/"',
    mend: (path) => `//${path.charAt(0).toLowerCase()}${path.slice(2).replace(/\\+/g, '/')}`,
  },
  {
    sign: /\\(\w|\*[*.])|^[.~]\\/,
    why: 'folders are divided by "/" on every system',
    mend: (path) => path.replace(/\\+/g, '/'),
  },
  { sign: /(^|\/)\.\.\//, why: '".." is not resolved. Start the path with "//" or "~/"' },
];

export default defineEntryRule({
  id: 'permission-path-pattern',
  severity: 'error',
  summary: 'A Read or Edit rule uses notation that paths do not have.',
  reason:
    'Paths are written as in .gitignore, and start with "/" for the project, "~/" for the home ' +
    'folder or "//" for the root of the disk. Variables, backslashes, quotes and ".." are not ' +
    'interpreted, so a rule that has them matches no file.',
  yieldsTo: [syntax, patternList],
  diagnose(entry) {
    const { tool, content } = entry;
    if ((tool !== 'Read' && tool !== 'Edit') || !content || isSubstituted(entry)) return undefined;
    const mistake = MISTAKES.find(({ sign }) => sign.test(content));
    if (!mistake) return undefined;
    const { why, mend } = mistake;
    // In user and managed settings, "/" is not the project.
    const isGuess = entry.scope === 'user' || entry.scope === 'managed' || content.endsWith(':*');
    return { why, meant: mend && [`${tool}(${mend(content)})`], isGuess };
  },
});

/** Frontmatter has the folders of its project, its plugin and its skill filled in. */
export function isSubstituted({ scope, content = '' }: PermissionEntry): boolean {
  return scope === 'frontmatter' && /\$\{CLAUDE_(PLUGIN_|PROJECT_DIR|SKILL_DIR)/.test(content);
}
