import { planMove } from '../../../memory/move/move.ts';
import { DESTINATIONS } from '../../../memory/move/request.ts';
import { oneOf } from '../../../syntax/phrases.ts';
import { UserError } from '../../../workspace/user-error.ts';
import { defineCommand, FORMAT_FLAG } from '../../command.ts';
import { YES_FLAG } from '../../confirm.ts';
import { propose } from '../../proposal.ts';
import { here } from '../hooks/recipe-change.ts';
import { PATHS_FLAG, proposalFor } from './memory-change.ts';

export default defineCommand({
  name: 'memory move',
  operands: '<heading>',
  maxOperands: 1,
  summary: 'Moves a section of a memory file to where it loads only when needed.',
  flags: {
    to: { type: 'choice', choices: DESTINATIONS, optional: true, help: 'What it becomes.' },
    paths: PATHS_FLAG,
    file: { type: 'string', value: 'path', help: 'The file that holds the section.' },
    line: { type: 'string', value: 'number', help: 'The line of a heading that occurs twice.' },
    name: { type: 'string', value: 'name', help: 'A name other than that of the heading.' },
    description: { type: 'string', value: 'text', help: 'When to use the skill or read the doc.' },
    append: { type: 'boolean', help: 'Add it to a doc that several sections share.' },
    yes: YES_FLAG,
    format: FORMAT_FLAG,
  },
  examples: [
    'claire memory move "API conventions" --to rule --paths "src/api/**"',
    'claire memory move Releasing --to skill --description "Use when asked to publish a version."',
    'claire memory move Architecture --to doc --description "before adding a service" --yes',
  ],
  run([heading], { to, line, yes, format, ...options }) {
    if (!heading?.trim()) throw new UserError("Give the section's heading, in quotes.");
    if (!to) throw new UserError(`Add --to with ${oneOf(DESTINATIONS)}.`);
    if (line !== undefined && !/^\d+$/.test(line)) throw new UserError('--line takes a number.');
    if (options.description?.trim() === '') throw new UserError('--description is empty.');
    if (to === 'doc' && options.paths.length > 0)
      throw new UserError('--paths is for rules and skills, not for docs.');
    if (to === 'rule' && options.description !== undefined)
      throw new UserError('--description is for skills and docs, not for rules.');
    if (options.append && (to !== 'doc' || options.description !== undefined))
      throw new UserError('--append goes with --to doc, and without --description.');
    const request = { ...here(), ...options, heading, to, line: line ? Number(line) : undefined };
    return propose({ yes, format }, () => proposalFor(planMove(request), 'Moved the section to'));
  },
});
