import { gitCallOf, type GitCall } from '../../syntax/invocations/git-call.ts';
import type { Invocation } from '../../syntax/invocations/invocation.ts';
import { readOptions, type Options, type OptionSyntax } from '../../syntax/invocations/options.ts';
import type { DESTRUCTIVE_RULES } from '../../workspace/config/guard.schema.ts';
import type { Call } from '../policy.ts';

export interface DestructiveRule {
  id: (typeof DESTRUCTIVE_RULES)[number];
  /** For what can never be right. Every other rule asks. */
  stance?: 'deny';
  harm: string;
  /** Each command in backticks must pass the guard. */
  saferWay: string;
}

/** Finds the rules of one family that a program breaks. */
export type Family = (invocation: Invocation, call: Call) => DestructiveRule[];

export interface GitCheck extends OptionSyntax {
  rule: DestructiveRule;
  subcommand: string;
  breaks: (options: Options, call: GitCall) => boolean;
}

export function gitFamily(checks: GitCheck[]): Family {
  return (invocation) => {
    const call = gitCallOf(invocation);
    if (!call) return [];
    return checks
      .filter(({ subcommand }) => subcommand === call.subcommand)
      .filter((check) => {
        const options = readOptions(call.args, check);
        return !options.has('-h', '--help') && check.breaks(options, call);
      })
      .map(({ rule }) => rule);
  };
}
