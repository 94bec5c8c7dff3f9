import type { Span } from '../../../../syntax/span.ts';
import type { Fix } from '../../../fix.ts';

/** Why something written with an at sign loads no file. */
export interface ImportFault {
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
  message: string;
  fix?: Fix | undefined;
}
