// Makes a family of rules from a table of git's sub-commands.
import { gitCallOf, type GitCall } from '../../syntax/invocations/git-call.ts';
import { readOptions, type Options, type OptionSyntax } from '../../syntax/invocations/options.ts';
import type { DestructiveRule, Family } from './rule.ts';

interface GitCheck extends OptionSyntax {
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
