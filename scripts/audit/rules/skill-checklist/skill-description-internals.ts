import { basename, dirname } from 'node:path';
import { quote, series } from '../../../syntax/phrases.ts';
import type { Component } from '../../../workspace/discovery/setup.ts';
import type { Disk } from '../../../workspace/disk.ts';
import { defineCheck } from '../../checklist/check.ts';
import { skills } from '../../subjects/documents.ts';
import { spanOfMatch, withDescription } from './fields.ts';

const SCRIPT = /(?<![\w./*:-])[\w./-]*\w\.(?:py|sh|bash|zsh|ps1|rb|[cm]?[jt]s)(?![\w/-]|\.\w)/g;
/** Not a path, a folder at the top of the disk, or the route of a web service. */
const SLASH_COMMAND =
  /(?<=^|[\s("'`“‘])(?<!(?:GET|POST|PUT|PATCH|DELETE) )\/(?!(?:tmp|etc|usr|var|bin|opt|dev|proc|home)\b(?!-))[a-z][\w-]*(?::[\w-]+)*(?![\w/-]|[.:]\w|[`"']? (?:endpoint|route|page|path|folder|directory))/g;

export default defineCheck({
  id: 'skill-description-internals',
  code: 'B4',
  severity: 'suggestion',
  blocks: true,
  expected: 'no script names or slash commands in the description',
  summary: 'A description names a script or a slash command.',
  reason:
    'Claude matches the description against what the user asks for. How the skill works belongs ' +
    'in the body; in the description it tempts Claude to run the script without reading the ' +
    'instructions.',
  on: skills,
  measure: withDescription((description, skill, { setup }) => {
    const scripts = [...description.text.matchAll(SCRIPT)].filter(([way]) =>
      isScript(way, skill, setup.disk),
    );
    const found = [...scripts, ...description.text.matchAll(SLASH_COMMAND)];
    const names = found.map(([name]) => name);
    return {
      actual: series([...new Set(names)]) || 'none',
      metrics: { descriptionInternals: names },
      problems: found.map((match) => ({
        file: skill.file,
        at: spanOfMatch(skill, description, match),
        message: `${quote(match[0])} tells Claude how the skill is run, not when it is wanted. Move it to the body, and describe the job in words.`,
      })),
    };
  }),
});

/** "Node.js" and "vite.config.ts" are subjects, so JavaScript counts only if it is plainly a script. */
function isScript(way: string, { file }: Component, disk: Disk): boolean {
  if (!/\.[cm]?[jt]s$/.test(way) || /^(?:\.|scripts|bin)\//.test(way)) return true;
  return disk.filesUnder(dirname(file.path)).some(({ name }) => name === basename(way));
}
