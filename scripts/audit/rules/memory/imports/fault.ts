import type { Span } from '../../../../syntax/span.ts';
import type { Problem } from '../../../rule.ts';

/** Why something written with an at sign loads no file. */
export interface ImportFault extends Omit<Problem, 'file'> {
  kind:
    | 'missing'
    | 'wrong-base'
    | 'not-a-file'
    | 'file-type'
    | 'too-deep'
    | 'outside'
    | 'syntax'
    | 'in-block'
    | 'after-unclosed';
  /** False where the author may have meant a mere mention. */
  isCertain: boolean;
  at: Span;
}
