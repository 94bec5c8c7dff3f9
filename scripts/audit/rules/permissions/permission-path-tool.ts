import { isWholeTool, PATHLESS_TOOLS } from '../../../host/permission-rule.ts';
import { defineEntryRule, isAlreadyDone } from './entry-rule.ts';
import absolute from './permission-path-absolute.ts';
import pathPattern from './permission-path-pattern.ts';
import patternList from './permission-pattern-list.ts';
import syntax from './permission-syntax.ts';

/** Deny and ask rules may match another input of the tool, as in `Grep(pattern:x)`. */
const PARAMETER = /^(?!file_path|notebook_path|path)[a-z_]{2,}\s*:/;

export default defineEntryRule({
  id: 'permission-path-tool',
  severity: 'error',
  summary: 'A path is given to Write, Glob or another tool whose rules take none.',
  reason:
    'File access is checked against Read(path) and Edit(path) rules only, and those govern every ' +
    'tool that reads or writes. A path on any other file tool is accepted and never consulted.',
  yieldsTo: [syntax],
  diagnose(entry, setup) {
    const { tool, content = '' } = entry;
    const consulted = PATHLESS_TOOLS.get(tool);
    if (!consulted || isWholeTool(entry) || PARAMETER.test(content)) return undefined;
    if (isAlreadyDone(entry, tool === 'MultiEdit' ? consulted : tool, setup)) return undefined;
    // The path may have a mistake of its own.
    const renamed = { ...entry, tool: consulted, content: content.replace(/^\w*path\s*:\s*/, '') };
    const [corrected] = [patternList, pathPattern, absolute].flatMap(
      (rule) => rule.diagnose(renamed, setup) ?? [],
    );
    return {
      why: `paths are checked against ${consulted} rules, never against ${tool} rules`,
      meant: corrected?.meant ?? [`${consulted}(${renamed.content})`],
      // The new rule governs more tools, and `Write(*.md)` may only be meant to forbid new files.
      isUnsafe:
        !/^(Write|MultiEdit)$/.test(tool) || /\*\.\w+$/.test(content) || corrected !== undefined,
    };
  },
});
