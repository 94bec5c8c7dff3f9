// Description that is looked up now and then: history, catalogues, examples, troubleshooting.
import { estimateTokens } from '../../../syntax/token-estimate.ts';
import { linesOf, type Advice } from '../advice.ts';
import { textAt, type MemoryPage, type Part } from '../page.ts';
import { isBinding, isInstruction } from '../wording/directives.ts';
import { phrases, plain } from '../wording/vocabulary.ts';

const LOOKED_UP = phrases(`
  reference|endpoints|routes|schemas?|data models?|environment variables|env vars|glossary|examples?|faq|troubleshooting
  common (?:issues|problems|errors)|history|changelog|recent \\w+|release notes|roadmap|future|status|background|story|mission|vision
  features|team|contacts?|resources|links|further reading|licen[sc]e|acknowledge?ments|credits|appendix|about us|why \\w+
  getting started|installation|set ?up|prerequisites|deployment|monitoring|contributing
  architecture|structure|layout|dependencies|stack|configuration`);

/** The little that other advice leaves of these is what no listing or manifest shows. */
const INVENTORY = phrases('structure|layout|dependencies|stack');

/** A section must be this long for a document of its own, or to pass for one under another heading. */
const LONG_TOKENS = 200;
/** Instructions stay behind. With more of them than this, the section is not reference text. */
const MAX_INSTRUCTION_SHARE = 0.25;

/** Text that speaks to the reader is policy, and outside English there is no telling. */
function isDescription({ statements }: Part): boolean {
  const prose = plain(
    statements
      .filter(({ form }) => form !== 'row')
      .map(({ text }) => text)
      .join(' '),
  );
  return (
    !/\b(?:you|your|we)\b/.test(prose) &&
    (prose === '' || /\b(?:the|and|with|for|of|to)\b/.test(prose))
  );
}

export function asReference(part: Part, page: MemoryPage): Advice | undefined {
  const { line, endLine, heading } = part;
  const tokens = estimateTokens(textAt(page, part));
  const isLookedUp = LOOKED_UP.test(plain(heading));
  const isShort = tokens < LONG_TOKENS;
  if (!isLookedUp && (isShort || !isDescription(part))) return undefined;
  // A short example means nothing away from what it shows.
  if (isShort && /\bexamples?\b/i.test(heading)) return undefined;

  // "Run this" under Troubleshooting or Installation is part of what is looked up.
  const isManual =
    /troubleshoot|faq|common (?:issues|problems|errors)|install|set ?up|started|prerequisites/i.test(
      heading,
    );
  const orders = part.statements.filter(({ text, form }) =>
    isManual || form === 'row' || form === 'step' ? isBinding(text) : isInstruction(text),
  );
  const share =
    orders.reduce((sum, order) => sum + estimateTokens(textAt(page, order)), 0) / tokens;
  if (share > (isLookedUp ? MAX_INSTRUCTION_SHARE : MAX_INSTRUCTION_SHARE / 2)) return undefined;

  const inCode = part.blocks.flatMap(({ line: first, content }) =>
    content.flatMap((text, index) =>
      /\b(?:never|must|do not|don't)\b/i.test(text)
        ? { line: first + index + 1, endLine: first + index + 1 }
        : [],
    ),
  );
  const keep = [
    ...orders.filter(({ text }) => isBinding(text) || !isLookedUp).map(linesOf),
    ...inCode,
  ].sort((a, b) => a.line - b.line);
  const message = 'Reference text. As a document, it is read when it is needed.';
  return {
    line,
    endLine,
    kind: 'reference',
    action: 'move',
    to: 'doc',
    heading,
    paths: [],
    keep,
    ...(isShort && !INVENTORY.test(plain(heading)) && { append: true }),
    message,
  };
}
