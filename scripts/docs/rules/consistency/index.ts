import contentsIncomplete from './doc-contents-incomplete.ts';
import fenceLanguage from './doc-fence-language.ts';
import headingDuplicate from './doc-heading-duplicate.ts';
import headingSkip from './doc-heading-skip.ts';
import linkText from './doc-link-text.ts';
import listMarker from './doc-list-marker.ts';
import term from './doc-term.ts';

export default [
  contentsIncomplete,
  fenceLanguage,
  headingDuplicate,
  headingSkip,
  linkText,
  listMarker,
  term,
];
