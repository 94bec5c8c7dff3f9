import type { Rule } from '../../rule.ts';
import exposed from './credential-exposed.ts';
import suspected from './credential-suspected.ts';

export default [exposed, suspected] satisfies Rule[];
