import { effectivePatterns, patternNodes, scopeOf } from '../../../host/path-patterns.ts';
import { quote } from '../../../syntax/phrases.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { setString, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { diagnose, type Diagnosis } from './pattern-diagnosis.ts';
import { scopedFiles } from './scopes.ts';

const UNESCAPED_BRACKETS = /(?<![\\[])\[{1,2}[\w.-]+\]{1,2}/g;

const ROUTE_PARAMETER = /^\[+(\.{3}\w+|id|slug|locale|lang|\w+Id)\]/;

export default defineRule({
  id: 'paths-never-match',
  severity: 'error',
  loses: 'component',
  summary: 'A pattern in the "paths" of a rule or skill cannot match the files it names.',
  reason:
    'Patterns are read much like lines of a .gitignore, from the root of the project, with {a,b} ' +
    'for alternatives and commas between them. A rule or skill whose patterns match nothing ' +
    'never reaches Claude, and nothing says so.',
  on: scopedFiles,
  check({ file, noun, paths }, { report, setup }) {
    const scope = scopeOf(paths.value);
    if (scope.length > 0 && scope.every((pattern) => pattern.startsWith('!'))) {
      report({
        file,
        at: paths.keySpan,
        message: `This ${noun} never loads: a "!" pattern only takes files away from the patterns before it. Start with one that matches, such as "**/*.ts".`,
      });
      return;
    }
    for (const node of patternNodes(paths.value)) {
      if (namesRealEntry(setup, node.value)) continue;
      const diagnosis = diagnose(node.value) ?? bracketedName(setup, node.value);
      if (!diagnosis) continue;
      const { cause, mended, guesses } = diagnosis;
      // Both spellings are there, to be on the safe side.
      if (mended && effectivePatterns(mended).every((pattern) => scope.includes(pattern))) continue;
      const fix = mended === undefined ? undefined : setString(file, node, mended);
      // Shown as in YAML's double quotes, where a backslash is doubled.
      const remedy =
        mended === undefined
          ? 'Write a glob such as "src/**/*.{ts,tsx}".'
          : `Write ${quote(mended.replaceAll('\\', '\\\\'))}.`;
      report({
        file,
        at: node.span,
        message: `This pattern never loads the ${noun}: ${cause}. ${remedy}`,
        fix: fix && guesses ? unsafe(fix) : fix,
      });
    }
  },
});

/** What looks like a bare extension, or like a path on the author's disk, may be in the project. */
function namesRealEntry({ disk, root }: Setup, pattern: string): boolean {
  const name = /^\.\w+$|(?<=^\/)(Users|home)(?=\/)/.exec(pattern)?.[0];
  return name !== undefined && disk.entry(root, name) !== undefined;
}

/** Routers name files and folders `[id]`, which as a pattern means "i" or "d". */
function bracketedName(setup: Setup, text: string): Diagnosis | undefined {
  const names = text.match(UNESCAPED_BRACKETS) ?? [];
  const isReal = (name: string): boolean =>
    (ROUTE_PARAMETER.test(name) && text.includes(`/${name}`)) ||
    [setup.root, ...setup.subfolders].some((folder) =>
      setup.disk.list(folder).some((entry) => entry.name.startsWith(name)),
    );
  if (!names.some(isReal)) return undefined;
  return {
    cause: 'square brackets stand for one of the characters in them, not for a name that has them',
    mended: text.replace(UNESCAPED_BRACKETS, (name) => name.replace(/[[\]]/g, '\\$&')),
    guesses: false,
  };
}
