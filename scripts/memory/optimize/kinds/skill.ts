// Steps for one task, which every other task pays for.
import type { Advice } from '../advice.ts';
import type { Part } from '../page.ts';
import { isInstruction } from '../wording/directives.ts';
import { phrases, plain } from '../wording/vocabulary.ts';

const TASK = phrases(`
  how to|adding|creating|writing a|updating|upgrading|setting up|set ?up|install\\w*|getting started|onboarding
  releas\\w+|deploy\\w*|publish\\w*|rollbacks?|rolling back|rotat\\w+|migrat\\w+|debugging|hotfix\\w*|incidents?
  process|procedures?|runbooks?|playbooks?|steps|workflows?|checklists?|(?:add|create) (?:a|an|new)`);

/** Steps that end every change must be in view without being asked for. */
const ROUTINE = phrases(
  'before (?:\\w+ )?(?:commit|push)\\w*|(?:every|each|any) (?:change|task|session)',
);
const OCCASION = phrases('releas\\w+|deploy\\w*|publish\\w*|new|migrat\\w+');
const SHIPPING = phrases('releas\\w+|deploy\\w*|publish\\w*');

const MIN_STEPS = 3;

export function asSkill(part: Part): Advice | undefined {
  const numbered = part.parts.filter(({ heading }) => /^(?:step )?\d+\b/i.test(heading));
  const isOccasion = OCCASION.test(plain(part.heading));
  const opening = part.statements.filter(({ line }) => line < (part.parts[0]?.line ?? 0));
  const opensWithSteps = opening.filter(({ form }) => form === 'step').length >= MIN_STEPS;
  // A chapter of several procedures makes several skills, unless they only add to its own.
  const isChapter = numbered.length < part.parts.length && !(isOccasion && opensWithSteps);
  if (isChapter || /issues|problems|faq/i.test(part.heading)) return undefined;
  const steps = part.statements.filter(
    ({ form, text }) => form === 'step' || /^\W*step \d/i.test(text),
  );
  const scripted = part.blocks
    .flatMap(({ content }) => content)
    .filter((line) => /^# (?:step )?\d/i.test(line));
  const orders = steps.filter(({ text }) => isInstruction(text) || text.startsWith('`'));
  const length = numbered.length || steps.length || scripted.length || commandsOfRelease(part);
  const isTask = TASK.test(plain(part.heading));
  const isProcedure = isTask
    ? orders.length >= steps.length / 3
    : steps.length > MIN_STEPS &&
      orders.length >= steps.length * 0.75 &&
      steps.filter(({ text }) => text.includes('`')).length > 1;
  const isRoutine = part.statements.some(({ text }) => ROUTINE.test(plain(text)));
  if (length < MIN_STEPS || !isProcedure || (isRoutine && !isOccasion)) return undefined;
  const { line, endLine, heading } = part;
  const message = `A procedure of ${length} steps. As a skill, it loads when the task comes up.`;
  return {
    line,
    endLine,
    kind: 'skill',
    action: 'move',
    to: 'skill',
    heading,
    paths: [],
    keep: [],
    message,
  };
}

/** Elsewhere, a block of commands is more often a menu than a sequence. */
function commandsOfRelease({ heading, blocks }: Part): number {
  if (!SHIPPING.test(plain(heading))) return 0;
  return blocks
    .filter(({ language }) => /^(?:bash|sh|shell|zsh|console)$/.test(language))
    .flatMap(({ content }) => content)
    .filter((line) => /^[^\s#]/.test(line)).length;
}
