import { count, quote } from '../../../syntax/phrases.ts';
import { defineCheck, notApplicable } from '../../checklist/check.ts';
import { bodyOf } from '../../subjects/bodies.ts';
import { checkedCommands } from '../../subjects/checked-components.ts';
import { HAVE_SUBCOMMANDS, RUN_ANY_CODE } from '../../subjects/open-programs.ts';
import { bashGrantsOf, type BashGrant } from './bash-grants.ts';

const SHELLS = ['sh', 'bash', 'zsh', 'eval', 'command', 'sudo'];
const RUNS_ANYTHING = new Set([...RUN_ANY_CODE, ...SHELLS, 'uv run']);

export default defineCheck({
  id: 'command-tools-broad',
  severity: 'suggestion',
  summary: "A command's allowed-tools approves more shell commands than it needs.",
  reason:
    'What `allowed-tools` matches runs without a question. `Bash` approves every command, ' +
    '`Bash(python *)` any code, and `Bash(git *)` a forced push as well as a status.',
  expected: 'no Bash grant for everything, a whole toolset or an unused program',
  blocks: false,
  on: checkedCommands,
  measure(command) {
    const grants = bashGrantsOf(command);
    if (grants.length === 0) return notApplicable('no Bash grant');
    const problems = grants.flatMap((grant) => {
      const message = excessOf(grant, bodyOf(command));
      return message ? [{ file: command.file, at: grant.span, message }] : [];
    });
    return { actual: `${problems.length} of ${count(grants.length, 'grant')} too broad`, problems };
  },
});

function excessOf({ prefix, isExact }: BashGrant, body: string): string | undefined {
  if (prefix === '')
    return 'Every shell command runs without a question. List the ones that are needed, as in Bash(git diff *).';
  // A script may be named by another path, and the arguments may hold a secret.
  const program = /^[a-z][\w-]*(?= |$)/.exec(prefix)?.[0];
  if (program && !new RegExp(`\\b${program}`, 'i').test(body))
    return `${quote(program)} runs without a question, although the body never mentions it. Remove the entry.`;
  if (isExact) return undefined;
  if (RUNS_ANYTHING.has(prefix))
    return `Through ${quote(prefix)}, any code runs without a question. Add the script or the arguments that are needed.`;
  if (HAVE_SUBCOMMANDS.includes(prefix))
    return `Every sub-command of ${quote(prefix)} runs without a question. Write one entry for each that is needed.`;
  return undefined;
}
