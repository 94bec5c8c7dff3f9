import { listRecipes, type Addition, type Listing } from '../../../recipes/list.ts';
import { BUILT_IN } from '../../../recipes/lookup.ts';
import { SCOPES } from '../../../recipes/place.ts';
import { alignColumns } from '../../../syntax/terminal.ts';
import { defineCommand, FORMAT_FLAG } from '../../command.ts';
import { print, printJson } from '../../output.ts';
import { shown } from '../../proposal.ts';
import { here } from './recipe-change.ts';

const REMARKS = { intact: '', edited: ' (edited)', missing: ' (file missing: add it again)' };

export default defineCommand({
  name: 'hooks list',
  operands: '',
  maxOperands: 0,
  summary: 'Lists the ready-made hooks, and where each is added.',
  flags: {
    scope: { type: 'choice', choices: SCOPES, optional: true, help: 'Look only at this scope.' },
    format: FORMAT_FLAG,
  },
  examples: ['claire hooks list', 'claire hooks list --scope user --format json'],
  run(_, { scope, format }) {
    const listing = listRecipes(here(), scope);
    if (format === 'json') printJson(listingJson(listing));
    else print(listingText(listing));
    return 0;
  },
});

function listingText({ recipes, unparsed }: Listing): string {
  const added = recipes.filter((entry) => entry.added.length > 0);
  const sections: [title: string, rows: string[][]][] = [
    [
      'Recipes, for `claire hooks add <recipe>`:',
      recipes.map(({ recipe }) => [recipe.name, recipe.summary]),
    ],
    ['Added:', added.map((entry) => [entry.recipe.name, entry.added.map(whereText).join(', ')])],
    [
      'These need no recipe. They are settings in .claude/claire.yaml, which `claire init` proposes:',
      BUILT_IN.map(({ name, setting, summary }) => [name, setting, summary]),
    ],
    [
      'These files do not parse, so none of their hooks run. `claire audit` shows why:',
      unparsed.map((path) => [shown(path)]),
    ],
  ];
  return sections
    .filter(([, rows]) => rows.length > 0)
    .map(([title, rows]) => `${[title, ...alignColumns(rows)].join('\n')}\n`)
    .join('\n');
}

function whereText({ scope, files }: Addition): string {
  return `${scope}${REMARKS[files]}`;
}

function listingJson({ recipes, unparsed }: Listing): object {
  return {
    version: 1,
    recipes: recipes.map(({ recipe: { name, summary, hooks, scopes = SCOPES }, added }) => ({
      name,
      summary,
      events: [...new Set(hooks.map(({ event }) => event))],
      scopes,
      added,
    })),
    builtIn: BUILT_IN,
    unparsed: unparsed.map(shown),
  };
}
