import { isModelInvocable, listingText } from '../../../host/skill-listing.ts';
import { count } from '../../../syntax/phrases.ts';
import { entryOf } from '../../../syntax/tree.ts';
import { defineCheck, notApplicable } from '../../checklist/check.ts';
import { checkedCommands } from '../../subjects/checked-components.ts';
import { isMisspelled } from '../frontmatter/stray-keys.ts';

export default defineCheck({
  id: 'command-unlisted',
  severity: 'suggestion',
  summary: 'A command has no description.',
  reason:
    "The user can type a plugin's command that has no description, but Claude is not told of it. " +
    'Any other command is listed with its first line in place of one.',
  expected: 'a description',
  blocks: false,
  on: checkedCommands,
  measure(command, { setup }) {
    const { fields } = command.frontmatter;
    const { length } = listingText(fields);
    if (length > 0) return { actual: count(length, 'character'), problems: [] };
    const type = entryOf(fields, 'description')?.value.type;
    if (type === 'list' || type === 'map' || isMisspelled(setup, command, 'description'))
      return notApplicable('the field is faulty');
    const message =
      setup.kind === 'plugin' && isModelInvocable(fields)
        ? 'This command runs only when typed. Add a "description" if Claude should know of it.'
        : 'Only its first line says what this command does. Add a "description".';
    return { actual: 'none', problems: [{ file: command.file, message }] };
  },
});
