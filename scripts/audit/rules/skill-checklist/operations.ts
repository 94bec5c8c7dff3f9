// The jobs that a body offers side by side, and whether it helps to choose among them.
import type { Passage } from '../../../syntax/passages.ts';
import { FUNCTION_WORD } from './function-words.ts';

interface Section {
  title: string;
  /** The titles of the sections that hold it, the nearest last. The document's title is left out. */
  parents: string[];
  content: Passage[];
}

const LISTS_OPERATIONS =
  /^\W*(?!when )(?:\w+ (?:- )?){0,2}(?:operations|(?:sub)?commands|actions|tasks|workflows|modes)\W*$/i;
/** "Merge two files": a verb and its object. */
const IMPERATIVE = /^(\w+) (?:an?|the|all|two) \w/i;
const NAMED_OPERATION = /^\W*(?:operation|command|action|task|workflow|mode) ?\w?:/i;
const STEP = /^\W*(?:step|phase|stage|part)\b/i;
const NUMBERED = /^\W*\d/;
/** Sections that run commands in support of the work, and are not a job to choose. */
const SUPPORTING =
  /\b(?:install\w*|set ?up|prerequisites?|requirements|dependencies|quick start|getting started|overview|examples?|patterns?|templates?|debug\w*|troubleshooting|issues|problems|pitfalls|mistakes|errors|practices|tips|notes|references?|resources|workflow|process|steps|checklist)\b/i;
const SHELL = /^(?:bash|sh|shell|zsh|console|powershell)$/;
const BULLET = /^[-*+] +(.*)/gm;

const GUIDE_TITLE =
  /\b(?:decision|decide|deciding|choos(?:e|ing)|selection|which|quick reference|when to use (?:each|what))\b/i;
const GUIDE_TABLE =
  /^.*\|[ *]*(?:task|goal|need|intent|situation|scenario|symptom|use case|use for|use when|best for|when|if|(?:i|you|user) (?:wants?|needs?|says))\b/i;
const BRANCH =
  /^[ \t]*(?:[-*+]|\d+\.)? ?\**(?:if|when|for|to|need|want)\b.{0,200}?(?:→|->|\b(?:use|see|run|go to|follow)\b)/gim;
const MIN_BRANCHES = 3;

export function operationsIn(passages: readonly Passage[]): string[] {
  const sections = sectionsOf(passages);
  return sections.flatMap((section, index) => {
    const isLeaf = sections[index + 1]?.parents.at(-1) !== section.title;
    const isList = isLeaf && section.parents.length === 0 && LISTS_OPERATIONS.test(section.title);
    const listed = isList ? bulletsOf(section) : [];
    if (listed.length > 0) return listed;
    return isOperation(section) ? [section.title] : [];
  });
}

export function hasDecisionGuide(passages: readonly Passage[]): boolean {
  return passages.some(({ kind, text }) => {
    if (kind === 'heading') return GUIDE_TITLE.test(text);
    if (kind === 'code') return false;
    return GUIDE_TABLE.test(text) || (text.match(BRANCH)?.length ?? 0) >= MIN_BRANCHES;
  });
}

function isOperation({ title, parents, content }: Section): boolean {
  if ([title, ...parents].some((each) => STEP.test(each))) return false;
  if (NAMED_OPERATION.test(title) || LISTS_OPERATIONS.test(parents.at(-1) ?? '')) return true;
  const verb = IMPERATIVE.exec(title)?.[1]?.toLowerCase();
  const isCommand = verb !== undefined && !FUNCTION_WORD.test(verb);
  return (
    (isCommand || content.some(({ language = '' }) => SHELL.test(language))) &&
    ![title, ...parents].some((each) => NUMBERED.test(each) || SUPPORTING.test(each))
  );
}

function bulletsOf({ content }: Section): string[] {
  return content
    .filter(({ kind }) => kind === 'paragraph')
    .flatMap(({ text }) => [...text.matchAll(BULLET)].map(([, item = '']) => item));
}

function sectionsOf(passages: readonly Passage[]): Section[] {
  const sections: Section[] = [];
  let open: Passage[] = [];
  for (const passage of passages) {
    const { level, text } = passage;
    if (level === undefined) sections.at(-1)?.content.push(passage);
    else if (level > 1 || sections.length > 0) {
      open = open.filter((heading) => (heading.level ?? 0) < level);
      sections.push({ title: text, parents: open.map((heading) => heading.text), content: [] });
      open.push(passage);
    }
  }
  return sections;
}
