import { count } from '../../../syntax/phrases.ts';
import { defineCheck, notApplicable } from '../../checklist/check.ts';
import { gradedFiles } from '../../subjects/graded-files.ts';
import { secretsIn } from '../../subjects/secrets.ts';

export default defineCheck({
  id: 'mcp-credential-literal',
  severity: 'suggestion',
  summary: 'An MCP server is given a credential as a literal, not through a variable.',
  reason:
    '.mcp.json is meant to be committed. Claude Code expands ${NAME} in a server’s command, ' +
    'arguments, environment, URL and headers, so each person can keep their own value in their ' +
    'environment. Any literal under a name such as PASSWORD or API_KEY counts, however weak.',
  expected: 'variables for credentials in .mcp.json',
  blocks: false,
  capsGradeAt: 'C',
  on: gradedFiles,
  measure({ mcpFiles }) {
    if (mcpFiles.length === 0) return notApplicable('no .mcp.json counts here');
    const message =
      'Everyone who gets this file gets this value. Write "${NAME}" in its place, and set that variable in your environment.';
    const problems = mcpFiles.flatMap((file) =>
      secretsIn(file).map(({ span }) => ({ file, at: span, message })),
    );
    return { actual: count(problems.length, 'literal'), problems };
  },
});
