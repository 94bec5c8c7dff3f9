import { expect, test } from 'vitest';
import { deadReferences } from '../../../scripts/host/mcp/variables.ts';

test.for([
  ['Bearer $TOKEN', '${TOKEN}'],
  ['%TOKEN%', '${TOKEN}'],
  ['{env:TOKEN}', '${TOKEN}'],
  ['${{ secrets.TOKEN }}', '${TOKEN}'],
  ['${PORT:8080}', '${PORT:-8080}'],
  ['${userHome}/notes', '${HOME}'],
  ['$CLAUDE_PROJECT_DIR/notes', '${CLAUDE_PROJECT_DIR:-.}'],
  ['${input:token}', undefined],
] as const)('in a project, %s is not expanded', ([value, meant]) => {
  expect(deadReferences(value, 'project').map((dead) => dead.meant)).toEqual([meant]);
});

test.for(['${TOKEN}', '${PORT:-80}', '${CLAUDE_PROJECT_DIR:-.}', 'pa$SWORD', '$1', '%20A%20'])(
  'in a project, %s needs no change',
  (value) => {
    expect(deadReferences(value, 'project')).toEqual([]);
  },
);

test('a plugin has variables of its own', () => {
  expect(deadReferences('${CLAUDE_PLUGIN_DATA}:${user_config.key}', 'plugin')).toEqual([]);
  expect(deadReferences('${CLAUDE_PLUGIN_DIR}', 'plugin')[0]?.meant).toBe('${CLAUDE_PLUGIN_ROOT}');
});
