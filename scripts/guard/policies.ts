import { commitMessages } from './commit-messages/index.ts';
import { destructive } from './destructive/index.ts';
import { gitHooks } from './git-hooks.ts';
import { packageManager } from './package-manager/index.ts';
import type { Policy } from './policy.ts';
import { prefer } from './prefer/index.ts';
import { protect } from './protect/index.ts';
import { secrets } from './secrets/index.ts';
import { trust } from './trust.ts';

/**
 * Each is asked about every call, and returns at once where it is off or has no concern. One that
 * is costly to load keeps its work behind an `import()`.
 */
export const POLICIES: Policy[] = [
  destructive,
  trust,
  protect,
  secrets,
  gitHooks,
  commitMessages,
  packageManager,
  prefer,
];
