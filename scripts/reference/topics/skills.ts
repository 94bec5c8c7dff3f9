// Skills and commands differ only in where they lie and how they are named.
import { BUILT_IN_SKILLS } from '../../host/built-ins.ts';
import { SKILL_FIELD_MEANINGS } from '../../host/field-meanings.ts';
import { FIELDS } from '../../host/fields.ts';
import { LISTING_BUDGET, LISTING_ENTRY_LIMIT } from '../../host/skill-listing.ts';
import { list, type Topic } from '../topic.ts';
import { fieldLines, FRONTMATTER_TRAPS, variableLines } from './frontmatter.ts';

function sharedParts(kind: 'skill' | 'command'): Topic['parts'] {
  return {
    'Fields (all optional)': fieldLines(FIELDS[kind], SKILL_FIELD_MEANINGS),
    Body: [
      '`$ARGUMENTS` is all that was typed. `$0` is the first argument and `$1` the second; quotes group words. With no placeholder, the arguments are appended.',
      '`$1` is replaced in code blocks and prices too: write `\\$1` to keep it. `${ARGUMENTS}`, `$ARGS`, `$@` and `{{args}}` stay as text.',
      ...variableLines(kind),
      '!`command` at the start of a line or after a space runs before the model reads the body, even inside a code fence.',
      'An inline command that fails, or is neither read-only nor allowed, aborts the whole invocation. `$(...)` in one does too.',
      'Never put arguments in an inline command: they are pasted in unescaped.',
      '`@path` attaches a file, from the working folder and not from this file.',
    ],
    Frontmatter: FRONTMATTER_TRAPS,
    Traps: [
      `\`description\` and \`when_to_use\` together are cut at ${LISTING_ENTRY_LIMIT} characters. Past ${LISTING_BUDGET} for the whole listing (less on some models), some entries show only a name.`,
      'In a plugin, one with no description is not listed to the model.',
      'The field is `allowed-tools`; `tools` and `allowedTools` are ignored. Write one rule for each command: `Bash(git add *), Bash(git commit *)`. For files write `Edit(path)`, as `Write(path)` grants nothing.',
      'With `allowed-tools`, an invocation by the model itself needs approval.',
      '`disable-model-invocation: true` with `user-invocable: false` leaves nobody who can run it.',
      "`agent` is case-sensitive, and a plugin's agent needs its prefix (`plugin:agent`). An unknown name silently becomes general-purpose.",
      "On a clash a personal skill beats a project's, and a skill beats a command, except in a plugin.",
      `Built-in skills, whose names are best avoided: ${list(BUILT_IN_SKILLS)}.`,
    ],
  };
}

export const skills: Topic = {
  name: 'skills',
  aliases: ['skill'],
  pages: ['skills'],
  parts: {
    Where: [
      "`.claude/skills/<name>/SKILL.md`, the same under `~`, or a plugin's `skills/<name>/SKILL.md`.",
      'The folder is the name: `/name`, or `/plugin:name`. Use lower case and hyphens.',
      'Not found: `skill.md`, a flat `skills/<name>.md`, or a skill one folder deeper.',
      'The description is always in context, the body once invoked, and other files only when read. Put detail in `references/` and fixed steps in `scripts/`, and name each in the body with when to use it.',
      "Reading a plugin skill's own files asks for permission, unless `allowed-tools` has `Read(/${CLAUDE_PLUGIN_ROOT}/**)`.",
    ],
    ...sharedParts('skill'),
  },
  example: {
    '.claude/skills/release-notes/SKILL.md': `---
name: release-notes
description: Drafts release notes from git commits. Use when the user says "draft release notes", "update the changelog" or "summarise the commits".
---
1. Read the commits since the last tag with \`git log\`.
2. Group the commits as added, changed and fixed, and add them to \`CHANGELOG.md\`.`,
  },
};

export const commands: Topic = {
  name: 'commands',
  aliases: ['command', 'slash-commands', 'slash-command'],
  pages: ['skills'],
  parts: {
    Where: [
      "`.claude/commands/<name>.md`, the same under `~`, or a plugin's `commands/<name>.md`.",
      'The path is the name: `db/reset.md` is `/db:reset`, or `/plugin:db:reset`.',
      'Every `.md` there is a command, a README too. One that needs files of its own should be a skill.',
      'The model may run a command too, unless it sets `disable-model-invocation: true`.',
      'A project command named like a built-in one, such as `clear` or `init`, runs in its place.',
    ],
    ...sharedParts('command'),
  },
  example: {
    '.claude/commands/commit-staged.md': `---
description: Commits the staged changes. Use when they are ready.
argument-hint: "[note]"
allowed-tools: Bash(git commit *)
disable-model-invocation: true
---
Staged: !\`git diff --cached --stat\`

If nothing is staged, say so and stop. Otherwise commit it, minding this note: $ARGUMENTS`,
  },
};
