import type { Recipe } from '../recipe.ts';
import { stageEdits } from './stage-edits.ts';

// prettier-ignore
export const RECIPES: readonly Recipe[] = [
  stageEdits,
];
