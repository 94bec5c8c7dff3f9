// Places where two copies of a text no longer state the same fact.
import { wordsIn } from '../../../syntax/letters.ts';
import { nearDuplicates } from '../../../syntax/near-duplicates.ts';
import { positionsIn, twinIn, type Copy } from './copies.ts';
import { FACT, statementsOf, type Statement } from './statements.ts';

export interface Contradiction {
  ours: Statement;
  theirs: Statement;
  /** What each says that the other does not. */
  ourFact: string;
  theirFact: string;
}

const MIN_SHARED_PERCENT = 60;
/** Each copy rightly speaks of its own tool. */
const TOOL = /claude|anthropic|codex|openai|gpt|cursor|copilot|windsurf|gemini|agents?\b/i;

export function contradictionsIn(copy: Copy): Contradiction[] {
  return statementsOf(copy.file).flatMap((ours, index) => {
    const theirs = counterpartOf(copy, ours, index);
    if (!theirs || TOOL.test(ours.text) || TOOL.test(theirs.text)) return [];
    const ourFact = factOnlyIn(ours, theirs);
    const theirFact = factOnlyIn(theirs, ours);
    // A fact that only one of them has is an addition, and both may be true.
    return ourFact && theirFact ? { ours, theirs, ourFact, theirFact } : [];
  });
}

/** The edited twin of a statement: it has the same frame, or reads alike beside the same neighbour. */
function counterpartOf(
  { file, other }: Copy,
  ours: Statement,
  index: number,
): Statement | undefined {
  if (ours.kind === 'heading' || positionsIn(other).has(ours.key)) return undefined;
  const twin = twinIn(other, ours);
  if (twin && !positionsIn(file).has(twin.key)) return twin;
  return [-1, 1]
    .flatMap((step) => {
      const neighbours = positionsIn(other).get(statementsOf(file)[index + step]?.key ?? '');
      const [position] = (neighbours?.length === 1 && neighbours[0]) || [];
      return position === undefined ? [] : (statementsOf(other)[position - step] ?? []);
    })
    .find(
      (theirs) =>
        theirs.kind === ours.kind &&
        !positionsIn(file).has(theirs.key) &&
        nearDuplicates([ours, theirs], ({ key }) => key, MIN_SHARED_PERCENT).size > 0,
    );
}

function factOnlyIn(statement: Statement, other: Statement): string | undefined {
  return factsOf(statement).find((fact) => {
    const words = wordsIn(fact).join(' ');
    return words !== '' && !` ${other.key} `.includes(` ${words} `);
  });
}

function factsOf({ kind, text }: Statement): string[] {
  // Of a line of code, all but its comment counts.
  if (kind === 'code')
    return [
      text
        .replace(/\s+/g, ' ')
        .replace(/(^| )(#|\/\/).*/, '')
        .trim(),
    ];
  return (text.match(FACT) ?? []).map((fact) => fact.replaceAll('`', ''));
}
