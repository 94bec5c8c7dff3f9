import type { DocRule } from '../../rule.ts';
import externalLinkBroken from './doc-external-link-broken.ts';
import externalLinkUnverified from './doc-external-link-unverified.ts';

export default [externalLinkBroken, externalLinkUnverified] satisfies DocRule[];
