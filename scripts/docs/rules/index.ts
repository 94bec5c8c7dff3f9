import type { DocRule } from '../rule.ts';
import accuracy from './accuracy/index.ts';
import completeness from './completeness/index.ts';
import consistency from './consistency/index.ts';
import external from './external/index.ts';
import links from './links/index.ts';

export const DOC_RULES: readonly DocRule[] = [
  ...links,
  ...external,
  ...accuracy,
  ...completeness,
  ...consistency,
];
