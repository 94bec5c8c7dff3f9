import type { Rule } from '../../rule.ts';
import claudeFolderName from './claude-folder-name.ts';
import commandHiddenBySkillFile from './command-hidden-by-skill-file.ts';
import componentExtension from './component-extension.ts';
import componentFolderName from './component-folder-name.ts';
import configInvalid from './config-invalid.ts';
import configUnread from './config-unread.ts';
import fileBrokenLink from './file-broken-link.ts';
import fileLinkAsText from './file-link-as-text.ts';
import fileUnreadable from './file-unreadable.ts';
import jsonDuplicateKey from './json-duplicate-key.ts';
import jsonDuplicateSection from './json-duplicate-section.ts';
import jsonEncoding from './json-encoding.ts';
import jsonSyntax from './json-syntax.ts';
import nameClash from './name-clash.ts';
import namePattern from './name-pattern.ts';
import nameShadowed from './name-shadowed.ts';
import skillFileMissing from './skill-file-missing.ts';
import skillFileName from './skill-file-name.ts';
import skillFlatFile from './skill-flat-file.ts';
import skillFolderReserved from './skill-folder-reserved.ts';
import skillHidesOthers from './skill-hides-others.ts';
import skillNested from './skill-nested.ts';
import skillOtherToolFolder from './skill-other-tool-folder.ts';

export default [
  jsonSyntax,
  jsonEncoding,
  jsonDuplicateSection,
  jsonDuplicateKey,
  fileBrokenLink,
  fileLinkAsText,
  fileUnreadable,
  claudeFolderName,
  componentFolderName,
  componentExtension,
  skillFileName,
  skillFlatFile,
  skillNested,
  skillFolderReserved,
  skillHidesOthers,
  skillFileMissing,
  skillOtherToolFolder,
  commandHiddenBySkillFile,
  nameClash,
  namePattern,
  nameShadowed,
  configInvalid,
  configUnread,
] satisfies Rule[];
