import { quote, series } from '../../../syntax/phrases.ts';
import { spanAt } from '../../../syntax/span.ts';
import { edit, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { isMisspelledTool, toolLists, type ToolList } from './tool-lists.ts';

export default defineRule({
  id: 'agent-tool-misspelled',
  severity: 'error',
  loses: 'component',
  summary: "A name in an agent's tool list is not spelled exactly.",
  reason:
    'Tool names are case-sensitive, and one that does not resolve is dropped without a word. An ' +
    'agent that is left with none refuses to start.',
  on: toolLists,
  check(list, { report }) {
    const { file } = list.agent;
    const isAffected = list.items.some((item) => isMisspelledTool(list, item));
    const wrong = list.items.flatMap(({ meant, ...item }) =>
      meant && meant.by !== 'succession' ? { ...item, ...meant } : [],
    );
    if (!isAffected) return;
    const fix = edit(
      file,
      wrong.map(({ span, name, tool }) => ({ span: spanAt(span.start, name.length), text: tool })),
    );
    const isMalformed = wrong.some(({ name }) => /[^\w-]/.test(name));
    const isGuess = wrong.every(({ by }) => by === 'guess');
    // With a pattern, the corrected name would grant or remove the whole tool. With unknown
    // names left, an agent that refuses to start would start without the tools that it needs.
    const isSafe =
      list.items.every(({ tool, meant }) => tool ?? meant) &&
      wrong.every(({ by, pattern }) => by === 'spelling' && pattern === undefined);
    const written = series(wrong.map(({ name }) => quote(name)));
    const meant = series(wrong.map(({ tool }) => quote(tool)));
    report({
      file,
      at: wrong[0]?.span,
      message: `${consequenceOf(list)}: Claude Code does not recognise ${written}. Write ${meant}.`,
      severity: isGuess ? 'warning' : undefined,
      cause: consequenceOf(list),
      loses: list.denies ? 'protection' : undefined,
      fix: isMalformed ? undefined : isSafe ? fix : unsafe(fix),
    });
  },
});

function consequenceOf({ denies, items }: ToolList): string {
  if (denies) return 'The agent keeps a tool that it should lose';
  return items.some(({ tool }) => tool) ? 'The agent lacks a tool' : 'The agent refuses to start';
}
