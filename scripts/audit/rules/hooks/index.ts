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
import hookIfEvent from './hook-if-event.ts';
import hookIfExactCommand from './hook-if-exact-command.ts';
import hookIfMissesTool from './hook-if-misses-tool.ts';
import hookIfOtherTool from './hook-if-other-tool.ts';
import hookIfSyntax from './hook-if-syntax.ts';
import hookKeyWrong from './hook-key-wrong.ts';
import hookMatcherArguments from './hook-matcher-arguments.ts';
import hookMatcherCase from './hook-matcher-case.ts';
import hookMatcherComponent from './hook-matcher-component.ts';
import hookMatcherExpression from './hook-matcher-expression.ts';
import hookMatcherIgnored from './hook-matcher-ignored.ts';
import hookMatcherMcpServer from './hook-matcher-mcp-server.ts';
import hookMatcherName from './hook-matcher-name.ts';
import hookMatcherPluginPrefix from './hook-matcher-plugin-prefix.ts';
import hookMatcherRegex from './hook-matcher-regex.ts';
import hookMatcherSearchTools from './hook-matcher-search-tools.ts';
import hookMatcherSeparator from './hook-matcher-separator.ts';
import hookMatcherTooBroad from './hook-matcher-too-broad.ts';
import hookMatcherUnknown from './hook-matcher-unknown.ts';
import hookScriptUnregistered from './hook-script-unregistered.ts';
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
  hookIfEvent,
  hookIfExactCommand,
  hookIfMissesTool,
  hookIfOtherTool,
  hookIfSyntax,
  hookKeyWrong,
  hookMatcherArguments,
  hookMatcherCase,
  hookMatcherComponent,
  hookMatcherExpression,
  hookMatcherIgnored,
  hookMatcherMcpServer,
  hookMatcherName,
  hookMatcherPluginPrefix,
  hookMatcherRegex,
  hookMatcherSearchTools,
  hookMatcherSeparator,
  hookMatcherTooBroad,
  hookMatcherUnknown,
  hookScriptUnregistered,
  hookShape,
  hookTimeoutMilliseconds,
  hookTypeInvalid,
  hookTypeUnsupported,
  hookWrapperDoubled,
  hookWrapperMissing,
] satisfies Rule[];
