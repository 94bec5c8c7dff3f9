// What skills, commands and agents have in common.
import { FIELD_CHOICES } from '../../host/fields.ts';
import { MODEL_ALIASES } from '../../host/models.ts';
import { BODY_VARIABLES, type BodyPlace } from '../../host/placeholders.ts';
import { list } from '../topic.ts';

const CHOICES: Partial<Record<string, readonly string[]>> = {
  ...FIELD_CHOICES,
  model: [...MODEL_ALIASES, 'a full model id'],
};

export function fieldLines(fields: readonly string[], meanings: Record<string, string>): string[] {
  return fields.map((field) => {
    const choices = CHOICES[field]?.join(' | ');
    return `\`${field}\`${choices ? ` (${choices})` : ''}: ${meanings[field] ?? ''}`;
  });
}

export function variableLines(kind: BodyPlace['kind']): string[] {
  const filled = (inPlugin: boolean): string[] =>
    [...BODY_VARIABLES]
      .filter(([, isFilled]) => isFilled({ kind, inPlugin }))
      .map(([name]) => `\${${name}}`);
  const anywhere = filled(false);
  const pluginOnly = filled(true).filter((name) => !anywhere.includes(name));
  return [
    ...(anywhere.length > 0 ? [`Filled in: ${list(anywhere)}.`] : []),
    `Filled in only in a plugin: ${list(pluginOnly)}. The braces are required, and Bash does not get these as variables.`,
  ];
}

export const FRONTMATTER_TRAPS: readonly string[] = [
  '`---` must be the very first text. The block ends at the next `---`, even inside a value.',
  'One YAML fault silently drops every field. Quote a value that holds `: ` or ` #`, ends in `:`, or starts with a symbol such as `[`, `*`, `!` or `&`.',
  'Keep each value on one line or in an indented `|` block. Unindented `<example>` lines break the block.',
  'Field names are exact. An unknown or misspelled one is silently ignored.',
  'A `model` that is no alias goes to the API as written, so `default` or `sonnet-4.5` fails at run time.',
];
