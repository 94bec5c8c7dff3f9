import type { DocRule } from '../../rule.ts';

export default [] as DocRule[];
