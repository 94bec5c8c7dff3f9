import { checkVerdict } from '../../../review/verdict/check.ts';
import { maskFor, valuesOf } from '../../../secrets/mask.ts';
import { count } from '../../../syntax/phrases.ts';
import { printable } from '../../../syntax/terminal.ts';
import type { Verdict } from '../../../workspace/task/verdict.ts';
import { defineCommand, FORMAT_FLAG } from '../../command.ts';
import { print, printJson } from '../../output.ts';
import { NO_TASK_FLAG, subjectOf } from './subject.ts';
import { readVerdict } from './verdict-input.ts';

export default defineCommand({
  name: 'review check',
  operands: '[file]',
  maxOperands: 1,
  summary: "Checks a reviewer's verdict, from a file or stdin: its form, its lines and its logic.",
  flags: {
    ref: { type: 'string', value: 'ref', help: 'The ref that `claire review scope` was given.' },
    criterion: {
      type: 'list',
      value: 'text',
      help: "What the verdict must judge, in place of the open task's criteria.",
    },
    'no-task': NO_TASK_FLAG,
    format: FORMAT_FLAG,
  },
  examples: [
    'claire review check verdict.yaml',
    'claire review check --ref main < verdict.yaml',
    'claire review check verdict.json --criterion "An empty cart costs 0" --format json',
  ],
  async run([file], flags) {
    const text = await readVerdict(file);
    const { ref, brief } = subjectOf(flags.ref, flags['no-task']);
    const criteria = flags.criterion.length > 0 ? flags.criterion : brief?.criteria;
    const checked = checkVerdict(text, { cwd: process.cwd(), ref, criteria });
    const { verdict } = checked;
    const problems = checked.problems.map(maskFor(valuesOf(text)));
    if (flags.format === 'json') {
      printJson({ version: 1, valid: verdict !== undefined, verdict: verdict?.verdict, problems });
    } else {
      const lines = verdict ? [acceptance(verdict)] : refusal(problems);
      print(`${lines.map(printable).join('\n')}\n`);
    }
    return verdict ? 0 : 1;
  },
});

function acceptance({ verdict, criteria, findings }: Verdict): string {
  const blocking = findings.filter(({ severity }) => severity === 'blocking').length;
  const met = `, ${criteria.filter(({ met }) => met).length} of ${criteria.length} criteria met`;
  return `The verdict is valid: ${verdict}, ${count(findings.length, 'finding')} (${blocking} blocking)${criteria.length > 0 ? met : ''}.`;
}

function refusal(problems: readonly string[]): string[] {
  return [
    'The verdict is not valid. Mend it, and check it again:',
    ...problems.map((problem) => `  ${problem}`),
  ];
}
