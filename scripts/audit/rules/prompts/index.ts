import type { Rule } from '../../rule.ts';
import agentBodyLiteral from './agent-body-literal.ts';
import inlineShellArguments from './inline-shell-arguments.ts';
import inlineShellInSample from './inline-shell-in-sample.ts';
import inlineShellLiteral from './inline-shell-literal.ts';
import inlineShellMayAbort from './inline-shell-may-abort.ts';
import inlineShellUnapproved from './inline-shell-unapproved.ts';
import inlineShellUncheckable from './inline-shell-uncheckable.ts';
import promptAgentUnknown from './prompt-agent-unknown.ts';
import promptArgumentAccidental from './prompt-argument-accidental.ts';
import promptArgumentFirstUnused from './prompt-argument-first-unused.ts';
import promptArgumentLiteral from './prompt-argument-literal.ts';
import promptArgumentOffByOne from './prompt-argument-off-by-one.ts';
import promptArgumentUnknown from './prompt-argument-unknown.ts';
import promptAttachmentRelative from './prompt-attachment-relative.ts';
import promptFileMissing from './prompt-file-missing.ts';
import promptGrantUnmatched from './prompt-grant-unmatched.ts';
import promptScriptNotExecutable from './prompt-script-not-executable.ts';
import promptSkillUnknown from './prompt-skill-unknown.ts';
import promptVariableLiteral from './prompt-variable-literal.ts';
import promptVariableUnknown from './prompt-variable-unknown.ts';

export default [
  agentBodyLiteral,
  inlineShellArguments,
  inlineShellInSample,
  inlineShellLiteral,
  inlineShellMayAbort,
  inlineShellUnapproved,
  inlineShellUncheckable,
  promptAgentUnknown,
  promptArgumentAccidental,
  promptArgumentFirstUnused,
  promptArgumentLiteral,
  promptArgumentOffByOne,
  promptArgumentUnknown,
  promptAttachmentRelative,
  promptFileMissing,
  promptGrantUnmatched,
  promptScriptNotExecutable,
  promptSkillUnknown,
  promptVariableLiteral,
  promptVariableUnknown,
] satisfies Rule[];
