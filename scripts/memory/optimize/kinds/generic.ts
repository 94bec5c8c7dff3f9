import { linesOf, type Adviser } from '../advice.ts';
import { AROUND_PLATITUDES, PLATITUDES } from '../wording/platitudes.ts';
import {
  hasLiteral,
  MAX_JUDGED_LENGTH,
  plain,
  saysOnly,
  sentencesOf,
} from '../wording/vocabulary.ts';

export const generic: Adviser = ({ statements }) =>
  statements
    .filter(
      ({ text, leadsIn, form }) => !leadsIn && form !== 'row' && text.length <= MAX_JUDGED_LENGTH,
    )
    // A step of a procedure is there for its place in the order.
    .filter(
      ({ form, context }) =>
        form !== 'step' ||
        /principles|practices|guidelines|philosophy|quality|general|standards|rules/i.test(
          context[0] ?? '',
        ),
    )
    .filter(({ text }) => !text.includes('`') && sentencesOf(text).every(isPlatitude))
    .map((statement) => ({
      ...linesOf(statement),
      kind: 'generic',
      action: 'delete',
      message: 'True of every project, so it changes nothing that Claude does.',
    }));

function isPlatitude(sentence: string): boolean {
  const rest = plain(sentence).replace(PLATITUDES, ' ');
  return rest !== plain(sentence) && !hasLiteral(rest) && saysOnly(rest, AROUND_PLATITUDES);
}
