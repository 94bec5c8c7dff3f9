import { withPlaceholders } from '../../../syntax/program/inline-code.ts';
import { conditionsAt } from '../../../syntax/program/program.ts';
import { readCode } from '../../../syntax/program/read-code.ts';
import { programOf } from '../../../syntax/program/shell-stdin.ts';
import { shift } from '../../../syntax/span.ts';
import { defineRule } from '../../rule.ts';
import { hookScripts } from '../../subjects/hook-scripts.ts';
import { placeOf } from './script-edits.ts';

export default defineRule({
  id: 'hook-stdin-replaced',
  severity: 'error',
  loses: 'component',
  summary: 'Code in a here-document tries to read the payload from stdin.',
  reason:
    "A here-document becomes the interpreter's stdin, and is consumed as its program. Nothing " +
    'is left to read, and the payload never arrives.',
  on: hookScripts,
  check(script, { report }) {
    for (const command of script.shell?.commands ?? []) {
      const isFedProgram =
        /^python[\d.]*$/.test(programOf(command)) && (command.words[1]?.value ?? '-') === '-';
      const code = command.redirects.find(
        ({ operator, descriptor = 0 }) => /^<<-?$/.test(operator) && descriptor === 0,
      )?.target;
      if (!isFedProgram || !code) continue;
      const program = readCode(withPlaceholders(code, 'python'), 'python');
      const read = program?.stdinReads.find(
        ({ start }) => conditionsAt(program, start).length === 0,
      );
      if (!read) continue;
      report({
        ...placeOf(script, shift(read, code.span.start)),
        message:
          'Stdin is the here-document itself, so this gets nothing. Pass the code with python3 -c, or put it in a file.',
      });
    }
  },
});
