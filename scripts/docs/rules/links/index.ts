import anchorMissing from './doc-anchor-missing.ts';
import lineAnchor from './doc-line-anchor.ts';
import linkBroken from './doc-link-broken.ts';
import linkCase from './doc-link-case.ts';
import linkUnresolved from './doc-link-unresolved.ts';
import referenceUndefined from './doc-reference-undefined.ts';

export default [
  linkBroken,
  linkUnresolved,
  linkCase,
  anchorMissing,
  lineAnchor,
  referenceUndefined,
];
