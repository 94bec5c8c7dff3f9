import { MAX_HOLDS_IN_A_TURN, TIME_BUDGETS } from './gate-limits.ts';
import { onePatternOrMore, regularExpression, seconds, section, text } from './schema-parts.ts';

export const GATE_SCHEMA = {
  description: 'What must hold before Claude stops.',
  ...section,
  properties: {
    checks: {
      description: 'Commands that must pass once the conversation has changed a file.',
      type: ['array', 'null'],
      'x-expected': 'a list',
      items: {
        type: 'object',
        'x-expected': 'a map with "name" and "run"',
        additionalProperties: false,
        required: ['run'],
        properties: {
          name: { description: 'What messages call it. Without it, the command.', ...text },
          run: { description: 'A shell command, run in the top folder of the project.', ...text },
          when: {
            description: 'The changes that call for it. Without it, any.',
            ...onePatternOrMore,
          },
          timeout: { description: 'Without it, 120.', ...seconds(TIME_BUDGETS.checks) },
        },
      },
    },
    obligations: {
      ...section,
      'x-expected': 'a map such as { tests: true, docs: true }',
      properties: {
        tests: {
          description: 'Changed source needs a related test changed or run.',
          type: 'boolean',
        },
        docs: { description: 'Changed source needs a related doc updated.', type: 'boolean' },
        exclude: { description: 'Files that owe nothing.', ...onePatternOrMore },
      },
    },
    maxBlocks: {
      description: 'How often the same problem blocks. Without it, 2.',
      type: 'integer',
      minimum: 0,
      maximum: MAX_HOLDS_IN_A_TURN,
      'x-expected': `a whole number from 0 to ${MAX_HOLDS_IN_A_TURN}`,
    },
  },
};

export const AFTER_EDIT_SCHEMA = {
  description: 'What happens after Claude writes a file.',
  type: ['array', 'null'],
  'x-expected': 'a list',
  items: {
    type: 'object',
    'x-expected': 'a map with "run" or "forbid"',
    additionalProperties: false,
    if: { properties: { forbid: false } },
    then: { required: ['run'] },
    properties: {
      name: { description: 'What messages call it.', ...text },
      when: { description: 'The files that it is for. Without it, all.', ...onePatternOrMore },
      run: { description: 'A shell command, in which {file} stands for the file.', ...text },
      timeout: { description: 'Without it, 30.', ...seconds(TIME_BUDGETS.afterEdit) },
      forbid: { description: 'What the added text must not match.', ...regularExpression },
      message: { description: 'What Claude is told when the step objects.', ...text },
    },
  },
};
