import { quote } from '../../../syntax/phrases.ts';
import { linesOf, type Adviser } from '../advice.ts';
import { isInstruction } from '../wording/directives.ts';
import { hasLiteral, phrases, plain, wordsOf } from '../wording/vocabulary.ts';

const UNTESTABLE = phrases(`
  (?:as|when|where|if) (?:appropriate|needed|necessary|possible)|(?:when|where)ever possible|(?:when|where) it makes sense
  properly|appropriately|appropriate|proper|reasonabl[ey]|adequate(?:ly)?|sufficient(?:ly)?|nicely|sparingly
  too (?:long|large|big|many|much|complex)|be careful|use (?:good |your )?(?:best )?judge?ment|common sense|try to`);

/** A longer statement usually goes on to say what it means. */
const MAX_WORDS = 16;

export const vague: Adviser = ({ statements }) =>
  statements.flatMap((statement) => {
    const { text, leadsIn } = statement;
    if (leadsIn || /\bnever\b/i.test(text) || hasLiteral(text) || wordsOf(text).length > MAX_WORDS)
      return [];
    const phrase = UNTESTABLE.exec(plain(text))?.[0];
    if (
      !phrase ||
      !(isInstruction(text) || /^(?:be|try|handle|format|optimi[sz]e|cache)\b/.test(plain(text)))
    )
      return [];
    const message = `Nobody can check ${quote(phrase)}. Name the limit, the command or an example.`;
    return { ...linesOf(statement), kind: 'vague', action: 'review', message };
  });
