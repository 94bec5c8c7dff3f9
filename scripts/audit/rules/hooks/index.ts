import type { Rule } from '../../rule.ts';
import hookDuplicate from './hook-duplicate.ts';
import hookEventMisspelled from './hook-event-misspelled.ts';
import hookEventUnknown from './hook-event-unknown.ts';
import hookEventsNotObject from './hook-events-not-object.ts';
import hookFieldIgnored from './hook-field-ignored.ts';
import hookFieldInvalid from './hook-field-invalid.ts';
import hookFieldMissing from './hook-field-missing.ts';
import hookFileUnread from './hook-file-unread.ts';
import hookFilterIgnored from './hook-filter-ignored.ts';
import hookHeaderVariable from './hook-header-variable.ts';
import hookKeyWrong from './hook-key-wrong.ts';
import hookShape from './hook-shape.ts';
import hookTimeoutMilliseconds from './hook-timeout-milliseconds.ts';
import hookTypeInvalid from './hook-type-invalid.ts';
import hookTypeUnsupported from './hook-type-unsupported.ts';
import hookWrapperDoubled from './hook-wrapper-doubled.ts';
import hookWrapperMissing from './hook-wrapper-missing.ts';

export default [
  hookDuplicate,
  hookEventMisspelled,
  hookEventUnknown,
  hookEventsNotObject,
  hookFieldIgnored,
  hookFieldInvalid,
  hookFieldMissing,
  hookFileUnread,
  hookFilterIgnored,
  hookHeaderVariable,
  hookKeyWrong,
  hookShape,
  hookTimeoutMilliseconds,
  hookTypeInvalid,
  hookTypeUnsupported,
  hookWrapperDoubled,
  hookWrapperMissing,
] satisfies Rule[];
