import {
  effectivePatterns,
  isInScope,
  patternNodes,
  scopeOf,
} from '../../../host/path-patterns.ts';
import { quote } from '../../../syntax/phrases.ts';
import { defineRule } from '../../rule.ts';
import { scopedFiles } from './scopes.ts';

/** Enough for any list that a person writes, and a bound on one that braces multiply. */
const MAX_COMPARED = 20;

export default defineRule({
  id: 'paths-exclusion-ignored',
  severity: 'warning',
  loses: 'detail',
  summary: 'A "!" pattern in "paths" does not exclude the files it names.',
  reason:
    'As in a .gitignore, nothing can be taken out of a folder that matches as a whole, and Claude ' +
    'Code reads "src/**" as the folder "src". An exclusion works when it comes last and both ' +
    'patterns name files, as in "src/**/*.ts" and "!src/api/**/*.ts".',
  on: scopedFiles,
  check({ file, noun, paths }, { report }) {
    const scope = scopeOf(paths.value);
    for (const node of patternNodes(paths.value)) {
      const leak = effectivePatterns(node.value)
        .filter((pattern) => pattern.startsWith('!'))
        .slice(0, MAX_COMPARED)
        .flatMap((exclusion) => samplesOf(exclusion.slice(1), scope))
        .find((path) => isInScope(scope, path));
      if (leak === undefined) continue;
      report({
        file,
        at: node.span,
        cause: file.path,
        message: `The ${noun} still loads for a file such as ${quote(leak)}. Put the exclusion last and end each pattern in a file name, such as "*.ts", not in a folder or "**".`,
      });
    }
  },
});

/** Paths that the exclusion names, shaped so that one of the other patterns might name them too. */
function samplesOf(excluded: string, scope: readonly string[]): string[] {
  const own = sample(excluded);
  const namesFiles = /\.[^/]+$/.test(excluded);
  return scope
    .filter((pattern) => !pattern.startsWith('!'))
    .slice(0, MAX_COMPARED)
    .flatMap((pattern) => {
      const folder = pattern.replace(/\/?[^/]*\*.*/, '');
      const name = /\*[^/]*$/.exec(pattern)?.[0] ?? '*';
      const path = namesFiles ? own : `${own}/${sample(name)}`;
      return [path, `${folder}/${path}`];
    })
    .filter((path) => isInScope([excluded], path));
}

function sample(pattern: string): string {
  return pattern.replace(/^\/|\/$|\*\*\//g, '').replace(/\*+/g, 'x');
}
