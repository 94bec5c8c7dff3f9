import type { Rule } from '../../rule.ts';
import commandUnlisted from './command-unlisted.ts';
import skillAgentMisnamed from './skill-agent-misnamed.ts';
import skillAgentUnknown from './skill-agent-unknown.ts';
import skillAgentWithoutFork from './skill-agent-without-fork.ts';
import skillArgumentsInvalid from './skill-arguments-invalid.ts';
import skillDescriptionCut from './skill-description-cut.ts';
import skillListingFull from './skill-listing-full.ts';
import skillNotInvocable from './skill-not-invocable.ts';
import skillPathsIgnored from './skill-paths-ignored.ts';

export default [
  commandUnlisted,
  skillAgentMisnamed,
  skillAgentUnknown,
  skillAgentWithoutFork,
  skillArgumentsInvalid,
  skillDescriptionCut,
  skillListingFull,
  skillNotInvocable,
  skillPathsIgnored,
] satisfies Rule[];
