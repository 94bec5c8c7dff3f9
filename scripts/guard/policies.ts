import { destructive } from './destructive/index.ts';
import type { Policy } from './policy.ts';
import { trust } from './trust.ts';

/**
 * Each is asked about every call, and returns at once where it is off or has no concern. One that
 * is costly to load keeps its work behind an `import()`.
 */
export const POLICIES: Policy[] = [destructive, trust];
