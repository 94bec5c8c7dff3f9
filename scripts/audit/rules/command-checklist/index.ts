import type { Rule } from '../../rule.ts';
import commandArgumentUnexplained from './command-argument-unexplained.ts';
import commandFenceLanguage from './command-fence-language.ts';
import commandFenceSpacing from './command-fence-spacing.ts';
import commandHintFormat from './command-hint-format.ts';
import commandHintMismatch from './command-hint-mismatch.ts';
import commandSideEffects from './command-side-effects.ts';
import commandToolsBroad from './command-tools-broad.ts';

/** In the order of the table. */
export default [
  commandHintMismatch,
  commandHintFormat,
  commandArgumentUnexplained,
  commandToolsBroad,
  commandSideEffects,
  commandFenceLanguage,
  commandFenceSpacing,
] satisfies Rule[];
