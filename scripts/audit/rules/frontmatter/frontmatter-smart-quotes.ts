import { FIELDS, GRANTING_FIELDS } from '../../../host/fields.ts';
import { stringsOf } from '../../../syntax/tree.ts';
import { replace, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { intactComponents } from '../../subjects/definitions.ts';
import { TEXT_FIELDS } from './field-repair.ts';

const SMART_QUOTES = /[“”„‘’]/g;
/** Prose survives a stray quote, these have no effect, and patterns have rules of their own. */
const UNCHECKED = [
  ...TEXT_FIELDS,
  'color',
  'license',
  'compatibility',
  'metadata',
  'paths',
  'allowed-tools',
  'disallowed-tools',
];

export default defineRule({
  id: 'frontmatter-smart-quotes',
  severity: 'error',
  loses: 'detail',
  summary: 'A name or a keyword is wrapped in typographic quotes.',
  reason:
    'YAML knows only straight quotes. The curly ones that word processors and chat tools insert ' +
    'stay in the value, so that it no longer names the agent, tool or model.',
  supersedes: [
    'agent-skill-misnamed',
    'agent-skill-unknown',
    'agent-tool-misspelled',
    'agent-tool-unknown',
    'agent-tools-unusable',
    'field-value-invalid',
    'field-value-unknown',
    'model-invalid',
    'model-unknown',
    'skill-agent-misnamed',
    'skill-agent-unknown',
  ],
  on: intactComponents,
  check({ file, kind, frontmatter }, { report }) {
    for (const { key, value } of frontmatter.fields.entries) {
      // A skill or a command still answers to the name of its file.
      const isSpare = key === 'name' && (kind === 'skill' || kind === 'command');
      if (isSpare || UNCHECKED.includes(key) || !FIELDS[kind].includes(key)) continue;
      for (const { span } of stringsOf(value)) {
        const written = file.text.slice(span.start, span.end);
        if (written.search(SMART_QUOTES) !== 0) continue;
        const fix = replace(file, span, written.replace(SMART_QUOTES, ''));
        report({
          file,
          at: span,
          message: `Curly quotes are not YAML's, so they become part of the ${key} value. Remove them.`,
          fix: GRANTING_FIELDS.includes(key) ? unsafe(fix) : fix,
        });
      }
    }
  },
});
