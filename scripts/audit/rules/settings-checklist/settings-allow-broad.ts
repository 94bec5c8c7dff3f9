import { openPrefix } from '../../../host/permission-reach.ts';
import { isWholeTool } from '../../../host/permission-rule.ts';
import { quote } from '../../../syntax/phrases.ts';
import { defineCheck } from '../../checklist/check.ts';
import { settingsFiles } from '../../subjects/documents.ts';
import { HAVE_SUBCOMMANDS, RUN_ANY_CODE } from '../../subjects/open-programs.ts';
import type { PermissionEntry } from '../../subjects/permissions.ts';
import { measureAllowRules } from './allow-rules.ts';

/** Tools that change or send something, each with a narrower rule. */
const NARROWER = new Map([
  ['Edit', 'Edit(src/**)'],
  ['Write', 'Edit(src/**)'],
  ['WebFetch', 'WebFetch(domain:docs.example.com)'],
]);

/** Programs whose arguments decide whether they run other code, or reach another machine. */
const OPEN_ENDED = new Set([...RUN_ANY_CODE, ...HAVE_SUBCOMMANDS, 'curl', 'wget']);

/** After these words the next one is still any code. */
const RUNNER = /^(?:-[ce]|exec|dlx)$/;

export default defineCheck({
  id: 'settings-allow-broad',
  severity: 'suggestion',
  summary: 'An allow rule covers a whole tool, or a program that can do anything.',
  reason:
    '"Bash(git *)" approves a forced push along with "git status", and "Bash(python *)" any ' +
    'program at all. A rule for Edit, Write or WebFetch without a pattern holds for every path or ' +
    'site. Rules that name a sub-command, a folder or a domain keep the prompt for the rest.',
  expected: 'specific allow rules',
  blocks: false,
  capsGradeAt: 'C',
  on: settingsFiles,
  measure: (settings, { setup }) => measureAllowRules(settings, setup, faultOf),
});

function faultOf(entry: PermissionEntry): string | undefined {
  const { tool, text } = entry;
  const narrower = NARROWER.get(tool);
  if (narrower && isWholeTool(entry))
    return `${quote(text)} approves every use of the tool. Replace it with rules like ${quote(narrower)}.`;

  const [program = '', ...rest] = (tool === 'Bash' ? openPrefix(entry) : undefined) ?? [];
  if (!OPEN_ENDED.has(program) || !rest.every((word) => leavesOpen(program, word)))
    return undefined;
  return `${quote(text)} approves all that ${program} can do. Replace it with a rule for each sub-command, script or address that you use.`;
}

/** `npm run` picks among the project's own scripts, while `uv run` starts any program. */
function leavesOpen(program: string, word: string): boolean {
  return RUNNER.test(word) || (program === 'uv' && (word === 'run' || OPEN_ENDED.has(word)));
}
