import { linesOf, type Adviser } from '../advice.ts';
import { claimsIn } from '../wording/conventions.ts';
import { plain } from '../wording/vocabulary.ts';

/** Only a means needs a substitute. "Never log card numbers" is complete as it is. */
const FORBIDS_A_MEANS = /^(?:(?:never|do not|don't) (?:use|call|import)|avoid using) (\S.*)/;
const SAYS_MORE = /[;:,(—–→]|\. | - |\b(?:instead|use|prefer|rather|unless|except|without|only)\b/;

export const noAlternative: Adviser = ({ statements }) =>
  statements.flatMap((statement, index) => {
    const means = FORBIDS_A_MEANS.exec(plain(statement.text))?.[1];
    if (means === undefined || statement.leadsIn || SAYS_MORE.test(means)) return [];
    // What replaces `var` or `any` goes without saying.
    if (claimsIn(plain(statement.text)).claims.length > 0) return [];
    if (/^(?:instead|use|prefer)\b/.test(plain(statements[index + 1]?.text ?? ''))) return [];
    return {
      ...linesOf(statement),
      kind: 'no-alternative',
      action: 'review',
      message: 'Say what to use instead, or Claude has to guess.',
    };
  });
