import type { Recipe } from '../recipe.ts';
import { approveDocs } from './approve-docs.ts';
import { checkCompletion } from './check-completion.ts';
import { stageEdits } from './stage-edits.ts';
import { verifyTests } from './verify-tests.ts';

// prettier-ignore
export const RECIPES: readonly Recipe[] = [
  approveDocs,
  checkCompletion,
  verifyTests,
  stageEdits,
];
