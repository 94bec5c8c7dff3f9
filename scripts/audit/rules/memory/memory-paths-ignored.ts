import { basename } from 'node:path';
import { scopeOf } from '../../../host/path-patterns.ts';
import { entryOf } from '../../../syntax/tree.ts';
import { folderServedBy } from '../../../workspace/loading/agents-file.ts';
import { defineRule } from '../../rule.ts';
import { coversEverything } from './scopes.ts';

export default defineRule({
  id: 'memory-paths-ignored',
  severity: 'error',
  loses: 'detail',
  summary: 'CLAUDE.md has "paths", which scope only rules.',
  reason:
    'The frontmatter of CLAUDE.md is removed and the rest is loaded in every session. To hold ' +
    'instructions back until a matching file is read, put them in a file under .claude/rules/.',
  on: (setup) => setup.memory.filter(({ file }) => basename(file.path).startsWith('CLAUDE')),
  check({ file, frontmatter }, { report, setup }) {
    const paths = entryOf(frontmatter.fields, 'paths');
    // A subfolder's file is held back by its place, which may be all that its patterns ask for.
    const loadsAtStart = setup.kind === 'user' || folderServedBy(file) === setup.root;
    if (!paths || !loadsAtStart || coversEverything(scopeOf(paths.value))) return;
    report({
      file,
      at: paths.keySpan,
      message: `${basename(file.path)} loads in every session, whatever its "paths" say. Move the scoped text to a file under .claude/rules/.`,
    });
  },
});
