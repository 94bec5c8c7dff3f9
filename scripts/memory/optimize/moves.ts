// Which sections can leave the file. Each goes whole, so none inside another is chosen.
import { estimateTokens } from '../../syntax/token-estimate.ts';
import type { Advice, Move } from './advice.ts';
import { asPathRule } from './kinds/path-rule.ts';
import { asReference } from './kinds/reference.ts';
import { IDEAL_LINES } from './kinds/size.ts';
import { asSkill } from './kinds/skill.ts';
import { allParts, type MemoryPage, type Part } from './page.ts';
import type { Project } from './project.ts';
import { phrases, plain } from './wording/vocabulary.ts';

const SMALL_TOKENS = 1500;

/** What every task needs. */
const STAYS = phrases(`
  commands|critical|important|gotchas?|pitfalls?|warnings?|never|always|must|do not|don'ts?|non-negotiables?|invariants?
  (?:golden|hard|general|core|project|business|domain) rules|^rules|principles|before (?:\\w+ )?(?:commit|push|finish)\\w*|(?:every|each|any) (?:task|change|session)`);

/** These may go to a narrower place, but a document would not be read in time. */
const NOT_A_DOCUMENT = phrases(
  'before|rules|conventions?|guidelines|standards|style|security|safety|routing|workflow|constraints|polic(?:y|ies)|^(?:project )?(?:overview|purpose)',
);

/** The headings under these are the names of things, whatever they sound like. */
const CATALOGUE = phrases('data models?|glossary|entities');

/** `isWorthIt` tells whether enough is left of the section to pay for its pointer. */
export function moves(
  page: MemoryPage,
  project: Project,
  isWorthIt: (move: Advice & Move) => boolean,
): Advice[] {
  // In a short file, description is cheaper to keep than to look up.
  const isSmall =
    page.lines.length <= IDEAL_LINES && estimateTokens(page.lines.join('\n')) < SMALL_TOKENS;
  const visit = (part: Part): (Advice & Move)[] => {
    const inner = part.parts.flatMap(visit);
    const titled = CATALOGUE.test(plain(part.heading)) ? [part] : allParts([part]);
    const headings = titled.map(({ heading }) => plain(heading));
    if (STAYS.test(plain(part.heading))) return inner.filter(({ kind }) => kind !== 'reference');
    const holdsRules = headings.some(
      (heading) => STAYS.test(heading) || NOT_A_DOCUMENT.test(heading),
    );
    const mayBeDocument =
      !isSmall && !holdsRules && inner.every(({ kind }) => kind === 'reference');
    const mayBeRule = inner.every(({ kind }) => kind !== 'skill');
    const move =
      asSkill(part) ??
      (mayBeRule ? asPathRule(part, project) : undefined) ??
      (mayBeDocument ? asReference(part, page) : undefined);
    return move?.action === 'move' && isWorthIt(move) ? [move] : inner;
  };
  // A first heading that spans most of the file is its title.
  const isTitle = ({ line, endLine }: Part, index: number): boolean =>
    index === 0 && endLine - line > page.lines.length / 2;
  const found = page.parts
    .flatMap((part, index) => (isTitle(part, index) ? part.parts : part))
    .flatMap(visit);
  if (found.filter(({ append }) => append).length !== 1) return found;
  // With none to share it, a section pays for a whole pointer.
  return found.map((move) => (move.append ? { ...move, append: false } : move)).filter(isWorthIt);
}
