import type { RuleDescription } from '../audit/catalogue.ts';
import type { Example, ExampleFile } from '../audit/explanation.ts';
import { RULES_BY_AREA } from '../audit/rules/index.ts';
import { CLAUDE_CODE_BUILD } from '../host/build.ts';
import { GENERATED_NOTE, pageOf, prose, tableOf } from './markdown-page.ts';
import type { Output } from './outputs.ts';

const LANGUAGES: Partial<Record<string, string>> = {
  cjs: 'js',
  js: 'js',
  json: 'json',
  md: 'markdown',
  mjs: 'js',
  py: 'python',
  sh: 'sh',
  yaml: 'yaml',
};

/** An index of all rules, and a page for each area. */
export function rulePages(
  examples: Record<string, Example>,
  docRules: RuleDescription[],
): Output[] {
  const areas = Object.entries({ ...RULES_BY_AREA, Docs: docRules }).map(([title, rules]) => ({
    title,
    rules,
    page: `rules/${title.toLowerCase().replaceAll(' ', '-')}.md`,
  }));
  const index = [
    '# Rules',
    GENERATED_NOTE,
    `Each rule of the audit describes Claude Code ${CLAUDE_CODE_BUILD}, and each example is one of its test cases. ` +
      '`claire explain <rule>` prints the same text. [The audit](../audit.md) tells what the severities ' +
      'promise, and [Configuration](../configuration.md) how to change them. The last group belongs to [`claire check-docs`](check-docs.md).',
    ...areas.flatMap(({ title, rules, page }) => [`## ${title}`, indexOf(rules, page)]),
  ];
  return [
    ['docs/reference/rules.md', pageOf(index)],
    ...areas.map(({ title, rules, page }): Output => {
      const sections = rules.flatMap((rule) => sectionOf(rule, examples[rule.id]));
      return [`docs/reference/${page}`, pageOf([`# Rules: ${title}`, GENERATED_NOTE, ...sections])];
    }),
  ];
}

function indexOf(rules: readonly RuleDescription[], page: string): string {
  return tableOf(
    ['Rule', 'Severity', 'Fault'],
    rules.map(({ id, severity, summary }) => [`[${id}](${page}#${id})`, severity, prose(summary)]),
  );
}

function sectionOf(
  { id, severity, summary, reason }: RuleDescription,
  example: Example | undefined,
): string[] {
  const opening = [`## ${id}`, `**${severity}**: ${prose(summary)}`, prose(reason)];
  if (!example) return opening;
  return [
    ...opening,
    prose(`Example: ${example.title}. ${example.effect}`),
    ...example.wrong.flatMap((file) => listingOf('Wrong', file)),
    ...example.right.flatMap((file) => listingOf('Right', file)),
  ];
}

function listingOf(label: string, { path, notes, text }: ExampleFile): string[] {
  const caption = `${label}: \`${path}\`${notes.length > 0 ? ` (${notes.join(', ')})` : ''}`;
  if (text === '') return [caption];
  const longestRun = Math.max(2, ...(text.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longestRun + 1);
  const language = LANGUAGES[path.slice(path.lastIndexOf('.') + 1)] ?? 'text';
  return [caption, `${fence}${language}\n${text.trimEnd()}\n${fence}`];
}
