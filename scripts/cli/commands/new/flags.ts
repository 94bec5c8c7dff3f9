import { INVOKERS, PRESETS, SCOPES } from '../../../author/new/request.ts';
import { FIELD_CHOICES } from '../../../host/fields.ts';
import { FORMAT_FLAG, type Flags } from '../../command.ts';

export const NEW_FLAGS = {
  description: {
    type: 'string',
    value: 'text',
    help: 'What it does, and when to use it. Optional only for a rule.',
  },
  scope: {
    type: 'choice',
    optional: true,
    choices: SCOPES,
    help: 'Where it goes; by default the project.',
  },
  dir: { type: 'string', alias: 'cwd', value: 'folder', help: 'Act as if run in this folder.' },
  preset: {
    type: 'choice',
    optional: true,
    choices: PRESETS,
    help: 'Agent: a set of tools; by default reviewer, which only reads.',
  },
  tools: { type: 'list', value: 'names', help: 'Agent: its tools, in place of a preset.' },
  skills: { type: 'list', value: 'names', help: 'Agent: skills to preload.' },
  model: { type: 'string', value: 'name', help: 'The model that runs it.' },
  effort: {
    type: 'choice',
    optional: true,
    choices: FIELD_CHOICES.effort,
    help: 'How hard the model thinks.',
  },
  'allowed-tools': {
    type: 'list',
    value: 'rules',
    help: 'Skill, command: calls that need no approval.',
  },
  'argument-hint': { type: 'string', value: 'text', help: 'Skill, command: shown after its name.' },
  invoker: {
    type: 'choice',
    optional: true,
    choices: INVOKERS,
    help: 'Who may invoke it; by default both for a skill, user for a command.',
  },
  fork: { type: 'boolean', help: 'Skill, command: run in a context of its own.' },
  agent: { type: 'string', value: 'name', help: 'Skill, command: fork into this agent.' },
  paths: { type: 'list', value: 'globs', help: 'Rule, skill: load only for these files.' },
  hard: { type: 'list', value: 'text', help: 'A constraint that is never to be broken.' },
  soft: { type: 'list', value: 'text', help: 'A constraint that may yield to a reason.' },
  author: {
    type: 'string',
    value: 'name',
    help: "Plugin: its author; by default git's user.name.",
  },
  stdin: {
    type: 'boolean',
    help: 'Read the body from stdin. A pipe, file or heredoc needs no flag.',
  },
  force: { type: 'boolean', help: 'Replace a file, or take a built-in or personal name.' },
  'dry-run': { type: 'boolean', help: 'Check and show the files, and keep none.' },
  format: FORMAT_FLAG,
} as const satisfies Flags;
