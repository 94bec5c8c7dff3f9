import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { vi } from 'vitest';
import type { Case } from '../../scripts/dev/cases.ts';
import { planAddition } from '../../scripts/recipes/add.ts';
import { recipesNamed } from '../../scripts/recipes/lookup.ts';
import { placeOf, type Scope } from '../../scripts/recipes/place.ts';
import type { RecipePlan } from '../../scripts/recipes/plan.ts';
import type { Recipe } from '../../scripts/recipes/recipe.ts';
import { planRemoval } from '../../scripts/recipes/remove.ts';
import { writeChange } from '../../scripts/workspace/writing/file-change.ts';
import { inProject } from '../support/cli.ts';
import type { Layout } from '../support/layout.ts';

export type RecipeProject = ReturnType<typeof recipeProject>;

function carryOut(plan: RecipePlan) {
  plan.changes.forEach(writeChange);
  plan.onWritten();
  return plan;
}

function recipeProject(layout: Layout) {
  const { project, userFolder } = layout;
  const place = (scope: Scope) => placeOf(scope, { cwd: project, userFolder });
  const recipes = (given: string | Recipe) =>
    typeof given === 'string' ? recipesNamed(given.split(' ')) : [given];
  return {
    ...layout,
    add: (given: string | Recipe, scope: Scope = 'project') =>
      carryOut(planAddition(recipes(given), { place: place(scope), options: {} })),
    remove: (given: string | Recipe, scope: Scope = 'project') =>
      carryOut(planRemoval(recipes(given), place(scope))),
    read: (name: string) =>
      existsSync(join(project, name)) ? readFileSync(join(project, name), 'utf8') : undefined,
  };
}

/** A project in which recipes are added and removed in-process, with state of its own. */
export function withRecipes<Result>(
  files: Case['files'],
  use: (project: RecipeProject) => Result | Promise<Result>,
) {
  return inProject(files, async (layout) => {
    vi.stubEnv('CLAIRE_HOME', join(layout.home, 'state'));
    try {
      return await use(recipeProject(layout));
    } finally {
      vi.unstubAllEnvs();
    }
  });
}
