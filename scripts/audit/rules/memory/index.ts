import type { Rule } from '../../rule.ts';
import agentsMdHidden from './agents-md-hidden.ts';
import importAfterUnclosedBlock from './import-after-unclosed-block.ts';
import importFileType from './import-file-type.ts';
import importInHtml from './import-in-html.ts';
import importInScopedRule from './import-in-scoped-rule.ts';
import importMissing from './import-missing.ts';
import importNotAFile from './import-not-a-file.ts';
import importNotLoaded from './import-not-loaded.ts';
import importOutsideProject from './import-outside-project.ts';
import importSyntax from './import-syntax.ts';
import importTooDeep from './import-too-deep.ts';
import importWrittenAsLink from './import-written-as-link.ts';
import importWrongBase from './import-wrong-base.ts';
import memoryBlockUnclosed from './memory-block-unclosed.ts';
import memoryFileName from './memory-file-name.ts';
import memoryFileUnread from './memory-file-unread.ts';
import memoryInPlugin from './memory-in-plugin.ts';
import memoryLinkAsText from './memory-link-as-text.ts';
import memoryPathsIgnored from './memory-paths-ignored.ts';
import memoryTooLarge from './memory-too-large.ts';
import memoryUtf16 from './memory-utf16.ts';
import pathsDoubleStar from './paths-double-star.ts';
import pathsExclusionIgnored from './paths-exclusion-ignored.ts';
import pathsNeverMatch from './paths-never-match.ts';
import ruleAlwaysLoads from './rule-always-loads.ts';
import ruleFileIgnored from './rule-file-ignored.ts';
import ruleScopeKey from './rule-scope-key.ts';

export default [
  memoryFileName,
  memoryFileUnread,
  memoryInPlugin,
  memoryLinkAsText,
  memoryUtf16,
  memoryTooLarge,
  memoryPathsIgnored,
  memoryBlockUnclosed,
  agentsMdHidden,
  importMissing,
  importWrongBase,
  importNotAFile,
  importFileType,
  importTooDeep,
  importSyntax,
  importInHtml,
  importAfterUnclosedBlock,
  importNotLoaded,
  importOutsideProject,
  importWrittenAsLink,
  importInScopedRule,
  ruleFileIgnored,
  ruleScopeKey,
  ruleAlwaysLoads,
  pathsNeverMatch,
  pathsDoubleStar,
  pathsExclusionIgnored,
] satisfies Rule[];
