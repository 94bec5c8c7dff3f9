import { MAX_IMPORT_HOPS } from '../../host/imports.ts';
import { CLAUDE_FILES, MAX_MEMORY_BYTES } from '../../host/memory.ts';
import { list, type Topic } from '../topic.ts';

export const memory: Topic = {
  name: 'memory',
  aliases: [
    'memories',
    'claude.md',
    'claude-md',
    'claude-local-md',
    'agents.md',
    'agents-md',
    'imports',
    'import',
  ],
  pages: ['memory'],
  parts: {
    Where: [
      `Loaded at the start, and adding up: ${list(CLAUDE_FILES)} in the working folder and above, and \`~/.claude/CLAUDE.md\`.`,
      'CLAUDE.local.md is personal: keep it out of git.',
      "A subfolder's CLAUDE.md arrives once a file there is read or written.",
      "Not read: `claude.md`, `.claude/CLAUDE.local.md`, a plugin's CLAUDE.md.",
    ],
    'AGENTS.md': [
      `It loads only if none of ${list(CLAUDE_FILES)} is in the working folder or above. A personal CLAUDE.local.md is enough to turn it off.`,
      'To have both, write `@AGENTS.md` in CLAUDE.md. A Markdown link loads nothing.',
      'Not read: `agents.md`, `AGENT.md`, `AGENTS.local.md`, `~/.claude/AGENTS.md`.',
    ],
    Imports: [
      '`@path` at the start of a line or after a space loads the file with its importer, so it saves no context.',
      'The path starts at the importing file: in `.claude/CLAUDE.md` write `@../docs/x.md`. Case and extension must be exact, and a space is written `\\ `.',
      `${MAX_IMPORT_HOPS} hops load, and no more. Missing files, folders and globs are silently skipped.`,
      'Nothing is imported from code, comments or HTML blocks, nor by `(@x)`, `"@x"` or `@import x`.',
      'Common text and source types load. `.mdx`, `.mdc`, `.markdown`, `.jsonc`, `.prisma` and unknown types do not.',
      "In a project's file, an import from outside the project needs the user's approval.",
    ],
    Traps: [
      `Every line costs context on every turn: aim for under 200. A file over ${MAX_MEMORY_BYTES / 1024 ** 2} MiB is skipped whole.`,
      'It is advice. What must always hold belongs in a permission rule or a hook, and a procedure in a skill.',
      'Frontmatter and HTML comments on their own lines are removed. `paths` scopes nothing here: write a rule.',
      'An unclosed code fence hides every import after it. Save as UTF-8, since UTF-16 arrives garbled.',
    ],
  },
  example: {
    'CLAUDE.md': '@AGENTS.md\n\nUse plan mode before changing the database schema.',
    'AGENTS.md':
      '# Conventions\n\n- Store money as whole cents.\n- Keep each test beside its source.',
  },
};
