import type { Rule } from '../../rule.ts';
import agentColorUnknown from './agent-color-unknown.ts';
import agentDescriptionMissing from './agent-description-missing.ts';
import agentDisallowedPattern from './agent-disallowed-pattern.ts';
import agentFieldIgnoredInPlugin from './agent-field-ignored-in-plugin.ts';
import agentFrontmatterMissing from './agent-frontmatter-missing.ts';
import agentMemoryGrantsWriting from './agent-memory-grants-writing.ts';
import agentNameInvalid from './agent-name-invalid.ts';
import agentNameMissing from './agent-name-missing.ts';
import agentSkillMisnamed from './agent-skill-misnamed.ts';
import agentSkillPathScoped from './agent-skill-path-scoped.ts';
import agentSkillUnknown from './agent-skill-unknown.ts';
import agentSkillUserOnly from './agent-skill-user-only.ts';
import agentToolContradiction from './agent-tool-contradiction.ts';
import agentToolMainOnly from './agent-tool-main-only.ts';
import agentToolMisspelled from './agent-tool-misspelled.ts';
import agentToolPattern from './agent-tool-pattern.ts';
import agentToolRedundant from './agent-tool-redundant.ts';
import agentToolRetired from './agent-tool-retired.ts';
import agentToolUnknown from './agent-tool-unknown.ts';
import agentToolsEmpty from './agent-tools-empty.ts';
import agentToolsUnusable from './agent-tools-unusable.ts';

export default [
  agentColorUnknown,
  agentDescriptionMissing,
  agentDisallowedPattern,
  agentFieldIgnoredInPlugin,
  agentFrontmatterMissing,
  agentMemoryGrantsWriting,
  agentNameInvalid,
  agentNameMissing,
  agentSkillMisnamed,
  agentSkillPathScoped,
  agentSkillUnknown,
  agentSkillUserOnly,
  agentToolContradiction,
  agentToolMainOnly,
  agentToolMisspelled,
  agentToolPattern,
  agentToolRedundant,
  agentToolRetired,
  agentToolUnknown,
  agentToolsEmpty,
  agentToolsUnusable,
] satisfies Rule[];
