import { isLoadableAgentName, scalarText } from '../../../host/fields.ts';
import { quote } from '../../../syntax/phrases.ts';
import { entryOf } from '../../../syntax/tree.ts';
import { setString, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { strictAgents } from './strict-agents.ts';

export default defineRule({
  id: 'agent-name-invalid',
  severity: 'error',
  loses: 'component',
  summary: "An agent's name keeps it from loading.",
  reason:
    'Outside a plugin, the name must be text that holds no `:` and does not start with `-`. The ' +
    "colon is kept for plugins' prefixes. Capitals, spaces and underscores are fine.",
  on: strictAgents,
  check({ file, frontmatter }, { report }) {
    const entry = entryOf(frontmatter.fields, 'name');
    if (!entry || (entry.value.type === 'string' && isLoadableAgentName(entry.value.value))) return;
    const name = scalarText(entry.value)
      ?.replace(/(?:(?<!\s)\s+)?[:：]\s*/g, '-')
      .replace(/^-+/, '');
    const demand = entry.value.type === 'string' ? 'hold no ":" and not start with "-"' : 'be text';
    report({
      file,
      at: name ? entry.value.span : entry.keySpan,
      message: name
        ? `This agent is not loaded: its name must ${demand}. Write ${quote(name)}.`
        : 'This agent is not loaded: its name is empty or is not text. Write one, such as "code-reviewer".',
      cause: demand,
      fix: name ? unsafe(setString(file, entry.value, name)) : undefined,
    });
  },
});
