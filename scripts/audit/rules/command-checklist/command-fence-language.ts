import { count } from '../../../syntax/phrases.ts';
import { defineCheck, notApplicable } from '../../checklist/check.ts';
import { checkedCommands, fencesOf } from '../../subjects/checked-components.ts';

export default defineCheck({
  id: 'command-fence-language',
  severity: 'suggestion',
  summary: 'A code block in a command names no language.',
  reason:
    'The language tells Claude and the reader whether a block is a command to run, a file to ' +
    'write or a sample of output.',
  expected: 'a language on each opening fence',
  blocks: false,
  on: checkedCommands,
  measure(command) {
    const fences = fencesOf(command);
    if (fences.length === 0) return notApplicable('no code block');
    // A bare fence that nothing closes is most likely a closing fence too many.
    const bare = fences.filter(({ opening, closing }) => opening.info === '' && closing);
    return {
      actual: `${bare.length} of ${count(fences.length, 'block')} without`,
      problems: bare.map(({ opening }) => ({
        file: command.file,
        at: opening.span,
        message: 'This block does not say what it holds. Add a language, such as "bash" or "text".',
      })),
    };
  },
});
