import { FIELDS } from '../../host/fields.ts';
import { list, type Topic } from '../topic.ts';

export const rules: Topic = {
  name: 'rules',
  aliases: ['rule'],
  pages: ['memory'],
  parts: {
    Where: [
      '`.claude/rules/<name>.md`, in subfolders too, and the same under `~`. Keep to one subject a file.',
      'Not read: `.mdc`, `.txt`, `.claude/rules.md`, or rules in a plugin.',
    ],
    Scope: [
      `The only field is \`${list(FIELDS.rule)}\`: a list of patterns, or one string with commas.`,
      'With it, the rule arrives after a matching file is read or written. Without it, the rule loads in every session.',
      'Patterns work much as in `.gitignore`, ignoring case: `*.ts` and `api` match at any depth, `src/api/**` from the root.',
      '`{ts,tsx}` works. `!**/a.ts` after a positive pattern excludes a file, but `!src/api/**` after `src/**` does not exclude that folder.',
    ],
    Traps: [
      'Quote every pattern. An unquoted `- **/*.ts` breaks the YAML, and the rule then always loads.',
      '`globs`, `applyTo` and `alwaysApply` are ignored, so the rule always loads. It does too if `---` is not the very first text.',
      'Never matching: `./src/**`, `../`, backslashes, regular expressions, `.ts`, patterns split by spaces, or only `!` patterns.',
      'For a folder named `[id]`, escape the brackets: `\\[id\\]`, in single quotes.',
      'An `@import` in a scoped rule loads at the start, whatever the scope.',
      'A scoped rule comes too late for the first write of a new file, and any rule is only advice. Enforce with a permission rule or a hook.',
    ],
  },
  example: {
    '.claude/rules/api.md': `---
paths:
  - "src/api/**/*.ts"
---
- Validate each request body before use.
- Return errors as a code and a message.`,
  },
};
