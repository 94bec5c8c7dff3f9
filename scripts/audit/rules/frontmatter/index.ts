import type { Rule } from '../../rule.ts';
import descriptionMissing from './description-missing.ts';
import descriptionNotText from './description-not-text.ts';
import descriptionReadAsField from './description-read-as-field.ts';
import fieldIgnored from './field-ignored.ts';
import fieldMisspelled from './field-misspelled.ts';
import fieldUnknown from './field-unknown.ts';
import fieldValueInvalid from './field-value-invalid.ts';
import fieldValueUnknown from './field-value-unknown.ts';
import frontmatterCutByDashes from './frontmatter-cut-by-dashes.ts';
import frontmatterCutByHash from './frontmatter-cut-by-hash.ts';
import frontmatterDuplicateKey from './frontmatter-duplicate-key.ts';
import frontmatterInCodeFence from './frontmatter-in-code-fence.ts';
import frontmatterLatin1 from './frontmatter-latin1.ts';
import frontmatterNotFirst from './frontmatter-not-first.ts';
import frontmatterSmartQuotes from './frontmatter-smart-quotes.ts';
import frontmatterSyntax from './frontmatter-syntax.ts';
import frontmatterUnclosed from './frontmatter-unclosed.ts';
import frontmatterUtf16 from './frontmatter-utf16.ts';
import frontmatterWordLost from './frontmatter-word-lost.ts';
import frontmatterWrongFence from './frontmatter-wrong-fence.ts';
import modelInvalid from './model-invalid.ts';
import modelUnknown from './model-unknown.ts';
import outputStyleForceIgnored from './output-style-force-ignored.ts';
import readmeLoaded from './readme-loaded.ts';

export default [
  descriptionMissing,
  descriptionNotText,
  descriptionReadAsField,
  fieldIgnored,
  fieldMisspelled,
  fieldUnknown,
  fieldValueInvalid,
  fieldValueUnknown,
  frontmatterCutByDashes,
  frontmatterCutByHash,
  frontmatterDuplicateKey,
  frontmatterInCodeFence,
  frontmatterLatin1,
  frontmatterNotFirst,
  frontmatterSmartQuotes,
  frontmatterSyntax,
  frontmatterUnclosed,
  frontmatterUtf16,
  frontmatterWordLost,
  frontmatterWrongFence,
  modelInvalid,
  modelUnknown,
  outputStyleForceIgnored,
  readmeLoaded,
] satisfies Rule[];
