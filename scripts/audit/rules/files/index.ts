import type { Rule } from '../../rule.ts';
import jsonSyntax from './json-syntax.ts';

export default [jsonSyntax] satisfies Rule[];
