import type { Rule } from '../../rule.ts';
import hookArgumentMissing from './hook-argument-missing.ts';
import hookAsyncGuard from './hook-async-guard.ts';
import hookBlockReasonLost from './hook-block-reason-lost.ts';
import hookBlockSwallowed from './hook-block-swallowed.ts';
import hookEnvFileUnset from './hook-env-file-unset.ts';
import hookExit2Doubtful from './hook-exit-2-doubtful.ts';
import hookExit2Ignored from './hook-exit-2-ignored.ts';
import hookExit2Lost from './hook-exit-2-lost.ts';
import hookExitCode from './hook-exit-code.ts';
import hookExitCodeUnheard from './hook-exit-code-unheard.ts';
import hookOutputContinue from './hook-output-continue.ts';
import hookOutputEventName from './hook-output-event-name.ts';
import hookOutputMisplaced from './hook-output-misplaced.ts';
import hookOutputNotJson from './hook-output-not-json.ts';
import hookOutputOnStderr from './hook-output-on-stderr.ts';
import hookOutputPassValue from './hook-output-pass-value.ts';
import hookOutputReasonKey from './hook-output-reason-key.ts';
import hookOutputShape from './hook-output-shape.ts';
import hookOutputUnseen from './hook-output-unseen.ts';
import hookOutputValue from './hook-output-value.ts';
import hookPayloadField from './hook-payload-field.ts';
import hookPayloadFieldUnknown from './hook-payload-field-unknown.ts';
import hookPayloadValue from './hook-payload-value.ts';
import hookStdinReadTwice from './hook-stdin-read-twice.ts';
import hookStdinReplaced from './hook-stdin-replaced.ts';
import hookStopLoop from './hook-stop-loop.ts';
import hookStopUnbounded from './hook-stop-unbounded.ts';
import hookVariableDoubtful from './hook-variable-doubtful.ts';
import hookVariableUnset from './hook-variable-unset.ts';

export default [
  hookArgumentMissing,
  hookAsyncGuard,
  hookBlockReasonLost,
  hookBlockSwallowed,
  hookEnvFileUnset,
  hookExit2Doubtful,
  hookExit2Ignored,
  hookExit2Lost,
  hookExitCode,
  hookExitCodeUnheard,
  hookOutputContinue,
  hookOutputEventName,
  hookOutputMisplaced,
  hookOutputNotJson,
  hookOutputOnStderr,
  hookOutputPassValue,
  hookOutputReasonKey,
  hookOutputShape,
  hookOutputUnseen,
  hookOutputValue,
  hookPayloadField,
  hookPayloadFieldUnknown,
  hookPayloadValue,
  hookStdinReadTwice,
  hookStdinReplaced,
  hookStopLoop,
  hookStopUnbounded,
  hookVariableDoubtful,
  hookVariableUnset,
] satisfies Rule[];
