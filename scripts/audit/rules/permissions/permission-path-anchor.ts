import { defineEntryRule } from './entry-rule.ts';
import absolute, { anchorOf, leadsNowhere } from './permission-path-absolute.ts';
import pathPattern from './permission-path-pattern.ts';
import patternList from './permission-pattern-list.ts';

/** Folders at the root of a disk that a project may also come to have. */
const AMBIGUOUS_ROOT = /^\/(tmp|var|dev|home|Users|opt|mnt|srv|Library|Applications|workspaces?)\//;

export default defineEntryRule({
  id: 'permission-path-anchor',
  severity: 'warning',
  summary: 'A path with one leading slash probably starts from the wrong folder.',
  reason:
    'One slash means the root of the project, so "/tmp/**" is the project\'s own tmp folder. In ' +
    "user settings it means Claude Code's config folder, and not each project.",
  yieldsTo: [patternList, pathPattern, absolute],
  diagnose(entry, setup) {
    const { tool, content = '', scope } = entry;
    if ((tool !== 'Read' && tool !== 'Edit') || !/^\/[^/*$]/.test(content)) return undefined;
    const looksAbsolute = AMBIGUOUS_ROOT.test(content);
    if ((!looksAbsolute && scope !== 'user') || !leadsNowhere(entry, setup)) return undefined;
    return {
      outcome: 'This rule probably misses its path',
      why: `a path with one leading slash starts at ${anchorOf(entry)}`,
      meant: [`${tool}(${looksAbsolute ? '/' : '.'}${content})`],
      isGuess: true,
    };
  },
});
