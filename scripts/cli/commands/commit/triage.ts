import { LIMITS, triage, type FaultyFile, type Triage } from '../../../commit/triage/triage.ts';
import { count } from '../../../syntax/phrases.ts';
import { printable } from '../../../syntax/terminal.ts';
import { UserError } from '../../../workspace/user-error.ts';
import { defineCommand, FORMAT_FLAG } from '../../command.ts';
import { print, printJson } from '../../output.ts';
import { readInput } from './input.ts';

export default defineCommand({
  name: 'commit triage',
  operands: '<file | ->',
  maxOperands: 1,
  summary: "Counts the violations in a failed git hook's output, and picks those to mend by hand.",
  flags: { format: FORMAT_FLAG },
  examples: [
    'claire commit triage lint.log --format json',
    'git hook run pre-commit 2>&1 | claire commit triage -',
  ],
  async run([name], { format }) {
    if (name === undefined)
      throw new UserError("Give a file with the hook's output, or - for stdin.");
    const result = triage(await readInput(name), process.cwd());
    if (format === 'json') printJson({ version: 1, limits: LIMITS, ...result });
    else print(`${describe(result).join('\n')}\n`);
    return result.leave.length > 0 ? 1 : 0;
  },
});

function describe({ mend, leave }: Triage): string[] {
  if (mend.length + leave.length === 0)
    return ['The output names no line of a staged file, so there is nothing to mend by hand.'];
  const limits = `${LIMITS.perFile} violations in a file, ${LIMITS.files} files, ${LIMITS.total} in all`;
  return [...listed('Mend by hand:', mend), ...listed(`Leave and report (over ${limits}):`, leave)];
}

function listed(heading: string, files: FaultyFile[]): string[] {
  const rows = files.map(
    ({ path, violations }) => `  ${printable(path)}: ${count(violations, 'violation')}`,
  );
  return rows.length > 0 ? [heading, ...rows] : [];
}
