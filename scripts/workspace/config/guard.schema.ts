import { COMMIT_SCHEMA } from './commit.schema.ts';
import { onePatternOrMore, section, text } from './schema-parts.ts';

/** The rules that `guard.destructive` switches on. */
export const DESTRUCTIVE_RULES = [
  'rm-root',
  'rm-home',
  'rm-project',
  'rm-git-dir',
  'rm-vital-folder',
  'rm-unset-variable',
  'git-reset-hard',
  'git-clean',
  'git-checkout-discard',
  'git-restore-discard',
  'git-worktree-force-remove',
  'git-stash-clear',
  'git-stash-drop',
  'git-branch-force-delete',
  'git-reflog-expire',
  'git-force-push',
  'git-push-delete',
  'device',
  'sql-drop',
  'sql-delete-all',
] as const;

export const STANCES = ['off', 'ask', 'deny'] as const;

export const PACKAGE_MANAGERS = ['npm', 'yarn', 'pnpm', 'bun', 'uv', 'poetry', 'pip'] as const;

const rules = {
  description: 'For each destructive rule named: "off", "ask" or "deny".',
  ...section,
  properties: Object.fromEntries(DESTRUCTIVE_RULES.map((id) => [id, { enum: STANCES }])),
};

const commitMessages = {
  description: 'Holds Claude to the form of commit messages. A map has the keys of "commit".',
  if: { type: 'object' },
  then: { type: 'object', additionalProperties: false, properties: COMMIT_SCHEMA.properties },
  else: { enum: ['conventional', false] },
};

export const GUARD_SCHEMA = {
  description: 'What is checked before a tool runs.',
  ...section,
  properties: {
    destructive: { description: 'Stops commands that destroy work.', type: 'boolean' },
    rules,
    overrides: {
      description: "Rules for some folders. Read only from the user's own file.",
      type: 'array',
      items: {
        type: 'object',
        additionalProperties: false,
        required: ['folder', 'rules'],
        properties: { folder: { description: 'An absolute path, or one from ~.', ...text }, rules },
      },
    },
    protect: { description: 'Paths that Claude must not write.', ...onePatternOrMore },
    packageManager: {
      description: 'The package manager to use, or one for each language.',
      if: { type: 'array' },
      then: { type: 'array', items: { enum: PACKAGE_MANAGERS } },
      else: { enum: PACKAGE_MANAGERS },
    },
    prefer: {
      description: 'For each command named, the one to use in its place.',
      type: ['object', 'null'],
      'x-expected': 'a map',
      additionalProperties: text,
    },
    commitMessages,
    gitHooks: {
      description:
        'Stops --no-verify and other ways around git hooks. Without it, on where "destructive" or "commitMessages" is.',
      type: 'boolean',
    },
    secrets: {
      description: 'Stops a credential from being written to a file that git does not ignore.',
      type: 'boolean',
    },
  },
};
