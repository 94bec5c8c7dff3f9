import { captionOf, explain, explainAll } from '../../audit/explanation.ts';
import type { ExampleFile, Explanation } from '../../audit/explanation.ts';
import { alignColumns } from '../../syntax/terminal.ts';
import { defineCommand, FORMAT_FLAG } from '../command.ts';
import { print, printJson } from '../output.ts';

export default defineCommand({
  name: 'explain',
  operands: '[rule]',
  maxOperands: 1,
  summary: "Gives a rule's reason, with a wrong and a right example. Alone, it lists the rules.",
  flags: { format: FORMAT_FLAG },
  examples: ['claire explain json-syntax', 'claire explain'],
  run([id], { format }) {
    if (format === 'json')
      printJson({ version: 1, ...(id ? explain(id) : { rules: explainAll() }) });
    else print(id ? describeRule(explain(id)) : listRules(explainAll()));
    return 0;
  },
});

function listRules(rules: Explanation[]): string {
  const rows = alignColumns(rules.map(({ rule, severity, summary }) => [rule, severity, summary]));
  return `${rows.join('\n')}\n`;
}

function describeRule({ rule, severity, summary, reason, example }: Explanation): string {
  const paragraphs = [`${rule} (${severity}): ${summary}`, reason];
  if (example) {
    paragraphs.push(
      `Example: ${example.title}. ${example.effect}`,
      ...example.wrong.map((file) => describeFile('Wrong', file)),
      ...example.right.map((file) => describeFile('Right', file)),
    );
  }
  return `${paragraphs.join('\n\n')}\n`;
}

function describeFile(label: string, file: ExampleFile): string {
  return `${label}: ${captionOf(file)}\n${file.text.replace(/^(?=.)/gm, '    ')}`.trimEnd();
}
