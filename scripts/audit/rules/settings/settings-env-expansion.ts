import { quote } from '../../../syntax/phrases.ts';
import { findWithin } from '../../../syntax/span.ts';
import { entriesOf, nodeAt } from '../../../syntax/tree.ts';
import { defineRule } from '../../rule.ts';
import { settingsFiles } from '../../subjects/documents.ts';

/** A whole part of a path or list, so that a `$` inside a password is not taken for one. */
const REFERENCE =
  /\$\{[A-Za-z_][\w:]*(?::?-[^}]*)?\}|(?<=^|[:;/= ])\$(?:[A-Z][A-Z_]+\d?(?=$|[:;/ ])|\([a-z][^)]*\))/;

/** Values that a shell, a linker or a template engine goes on to expand. */
const EXPANDED_LATER =
  /(^|_)(COMMAND|CMD|EDITOR|VISUAL|PAGER|PROMPT|TEMPLATE|FORMAT|PATTERN|REGEX|SCRIPT|PREFIX)$|^(BASH_ENV|ENV|PS\d|LESS\w*|MAKEFLAGS|FZF_\w+)$/;

export default defineRule({
  id: 'settings-env-expansion',
  severity: 'error',
  loses: 'component',
  summary: 'A value in "env" refers to another variable.',
  reason:
    'Values in "env" are set exactly as written. "./bin:$PATH" replaces the search path with that ' +
    'very text, after which hooks and commands no longer find their programs.',
  on: settingsFiles,
  check({ file, root }, { report }) {
    for (const { key, value } of entriesOf(nodeAt(root, 'env'))) {
      if (value.type !== 'string' || EXPANDED_LATER.test(key)) continue;
      const reference = REFERENCE.exec(value.value)?.[0];
      if (reference === undefined || /^\$\{?ORIGIN\b/.test(reference)) continue;
      const isSystemKept = value.value.split(':').includes('/usr/bin');
      const losesPrograms = key === 'PATH' && !isSystemKept;
      // A search path that extends itself loses only what it inherited, which is often nothing.
      const extendsItself = key.endsWith('PATH') && reference.replace(/\W/g, '') === key;
      const keepsOwnEntries = extendsItself && /(^|:)[^$:]+(:|$)/.test(value.value);
      const outcome = losesPrograms
        ? 'programs are no longer found'
        : `${quote(key)} holds this very text`;
      report({
        file,
        at: findWithin(file.text, value.span, reference) ?? value.span,
        severity: keepsOwnEntries && !losesPrograms ? 'warning' : undefined,
        cause: losesPrograms ? undefined : 'literal value',
        message:
          `Nothing is expanded in "env", so ${outcome}. Write the value out, or export it from ` +
          'your shell or a SessionStart hook.',
      });
    }
  },
});
