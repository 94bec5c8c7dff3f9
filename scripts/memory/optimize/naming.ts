// What `claire memory move` needs besides the heading, when that is ambiguous or makes no free name.
import { BUILT_IN_SKILLS, REPLACEABLE_COMMANDS } from '../../host/built-ins.ts';
import { listingOf } from '../move/shared-doc.ts';
import { gistOf, nameFrom } from '../wording.ts';
import type { Advice, Move } from './advice.ts';
import { allParts, type MemoryPage } from './page.ts';
import type { Project } from './project.ts';

const PLACES: Record<Move['to'], (name: string) => string[]> = {
  doc: (name) => [`docs/${name}.md`, `docs/${name.toUpperCase()}.md`],
  rule: (name) => [`.claude/rules/${name}.md`],
  skill: (name) => [`.claude/skills/${name}`, `.claude/commands/${name}.md`],
};

const SHARED_DOC = 'project-notes';

const RESERVED_SKILLS = new Set<string>([...BUILT_IN_SKILLS, ...REPLACEABLE_COMMANDS]);

export function withFreeNames(moves: Advice[], page: MemoryPage, project: Project): Advice[] {
  const headings = allParts(page.parts).map(({ heading }) => gistOf(heading));
  const planned = new Set<string>();
  const isTaken = (to: Move['to'], name: string): boolean =>
    (to === 'skill' && RESERVED_SKILLS.has(name)) ||
    PLACES[to](name).some((way) => planned.has(way) || project.exists(way));
  const claim = (to: Move['to'], base: string): string => {
    let name = base;
    for (let number = 2; isTaken(to, name); number++) name = `${base}-${number}`;
    for (const way of PLACES[to](name)) planned.add(way);
    return name;
  };
  const isListed = page.lines.some((line) => line.startsWith(listingOf(`docs/${SHARED_DOC}.md`)));
  const sharedDoc = isListed ? SHARED_DOC : claim('doc', SHARED_DOC);

  return moves.map((move) => {
    if (move.action !== 'move') return move;
    const usual = nameFrom(move.heading.replace(/^[\d.)]+ /, ''));
    const name = move.append ? sharedDoc : claim(move.to, usual || 'section');
    const gist = gistOf(move.heading);
    const isAmbiguous = headings.indexOf(gist) !== headings.lastIndexOf(gist);
    return { ...move, ...(isAmbiguous && { isAmbiguous }), ...(name !== usual && { name }) };
  });
}
