import type { Recipe } from '../recipe.ts';
import { afterCompaction } from './after-compaction.ts';
import { approveDocs } from './approve-docs.ts';
import { blockSecretPrompts } from './block-secret-prompts.ts';
import { checkCompletion } from './check-completion.ts';
import { checkEnvironment } from './check-environment.ts';
import { clarifyPrompts } from './clarify-prompts.ts';
import { desktopNotification } from './desktop-notification.ts';
import { logCommands } from './log-commands.ts';
import { sessionSummary } from './session-summary.ts';
import { sessionStart } from './session-start.ts';
import { stageEdits } from './stage-edits.ts';
import { verifyTests } from './verify-tests.ts';
import { webhook } from './webhook.ts';

// prettier-ignore
export const RECIPES: readonly Recipe[] = [
  approveDocs,
  checkCompletion,
  verifyTests,
  desktopNotification,
  webhook,
  logCommands,
  afterCompaction,
  checkEnvironment,
  sessionSummary,
  blockSecretPrompts,
  clarifyPrompts,
  stageEdits,
  sessionStart,
];
