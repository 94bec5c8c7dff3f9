import type { Rule } from '../../rule.ts';
import skillContentRepeated from './skill-content-repeated.ts';
import skillDecisionGuideMissing from './skill-decision-guide-missing.ts';
import skillDescriptionIncomplete from './skill-description-incomplete.ts';
import skillDescriptionInternals from './skill-description-internals.ts';
import skillDescriptionPerson from './skill-description-person.ts';
import skillDescriptionTags from './skill-description-tags.ts';
import skillDescriptionTooLong from './skill-description-too-long.ts';
import skillDomainTermsFew from './skill-domain-terms-few.ts';
import skillExtraDocs from './skill-extra-docs.ts';
import skillFrontmatterIncomplete from './skill-frontmatter-incomplete.ts';
import skillNameForm from './skill-name-form.ts';
import skillNameMismatch from './skill-name-mismatch.ts';
import skillNameReserved from './skill-name-reserved.ts';
import skillPathBackslash from './skill-path-backslash.ts';
import skillReferenceContentsMissing from './skill-reference-contents-missing.ts';
import skillReferenceNested from './skill-reference-nested.ts';
import skillTooLong from './skill-too-long.ts';
import skillTriggersFew from './skill-triggers-few.ts';
import skillTriggersVague from './skill-triggers-vague.ts';

/** In the order of the table: the checks that block, then the others. */
export default [
  skillExtraDocs,
  skillFrontmatterIncomplete,
  skillTooLong,
  skillDescriptionInternals,
  skillContentRepeated,
  skillPathBackslash,
  skillNameReserved,
  skillNameForm,
  skillNameMismatch,
  skillDescriptionTooLong,
  skillDescriptionTags,
  skillTriggersFew,
  skillTriggersVague,
  skillDomainTermsFew,
  skillDecisionGuideMissing,
  skillDescriptionPerson,
  skillDescriptionIncomplete,
  skillReferenceNested,
  skillReferenceContentsMissing,
] satisfies Rule[];
