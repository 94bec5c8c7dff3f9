// Words that show a path or a command not to be a statement about the repository as it is.
import type { Mention } from './mentions.ts';

function anyOf(words: string): RegExp {
  return new RegExp(
    `\\b(?:${words.trim().split(/\s+/).join('|').replaceAll('_', '\\s+')})\\b`,
    'i',
  );
}

const ILLUSTRATIVE = `e\\.g for_example for_instance examples? such_as like say suppose imagine
  etc hypothetical (?:your|their)_(?:own|project|app|application|repo|repository|site|package)`;
const UNCERTAIN = `if_present if_any if_it_exists if_(?:they_)?exists? if_available when_present
  optional(?:ly)? would could might planned proposed future todo tbd not_yet`;
const GONE = `removed deleted renamed moved replaced former(?:ly)? previous(?:ly)? legacy deprecated
  obsolete retired no_longer used_to was were instead_of rather_than upstream`;
const DENIED = `no not never don.t doesn.t isn.t avoid without missing wrong bad incorrect`;
const MADE = `creat(?:e[sd]?|ing) generat(?:e[sd]?|ing) writ(?:e|es|ten|ing) sav(?:e[sd]?|ing)
  outputs? produce[sd]? emit(?:s|ted)? cop(?:y|ies|ied) move rename scaffold(?:s|ed)? new add(?:s|ing)?_(?:an?|the_file)
  download(?:s|ed)? install(?:s|ed) stored? (?:git)?ignored untracked cached? put place defaults?`;

const NOT_AS_IT_IS = anyOf(`${ILLUSTRATIVE} ${UNCERTAIN} ${GONE}`);
const NEGATION = anyOf(DENIED);
/** To forbid a change to a file is to say that it exists. */
const HANDS_OFF = /\b(?:not|never|don.t) (?:\w+ly )?(?:edit|modify|change|touch|delete)\s+$/i;
const OCCASION = /\bwhen(?:ever)?\b/i;
const CREATION = anyOf(MADE);
const READERS_OWN = /\b(?:your|their) (?:[\w'-]+ ){0,2}$/i;
const CONDITION = anyOf('if unless whether');
const ABSENCE =
  /\b(?:not|n.t) (?:exist|present|there|committed|tracked|checked|here|in this)|[→❌✗]|->/i;
const OTHER_REPOSITORY =
  /\b(?:that|other|another|separate|sibling|target) (?:repo|project)|\b(?:in|from|of) (?:the|our) (?!(?:same|current|whole|git) )\S+ repo(?:sitory)?\b(?! root)|\b(?:repo|repository)\b[^\n]{0,40}https?:|\]\(https?:[^)]*\)[^.]{0,20}\brepo/i;
const DESTINATION = /\b(?:go(?:es)?|belongs?|lands?|ends? up) (?:in|into|to|under)\s+$/i;
/** Letters and common words of other languages. */
const NOT_ENGLISH =
  /(?![a-z])\p{L}|(?:^|\s)(?:der|das|und|nach|ist|im|wird|werden|siehe|unter|el|la|los|las|en|del|para|le|les|dans|est|sont|il|di|nel|de|het|een|van|naar|em|na|och|untuk)\s/iu;
const ASIDE = anyOf(`examples? samples? tutorials? templates? changelog history migrat\\w+ upgrading
  roadmap planned proposed future todo removed deprecated legacy bad wrong`);

/** Whether the words around a mention deny it, suppose it, or put it in the past or elsewhere. */
export function isHedged({ before, after, lead, headings }: Mention): boolean {
  const sentence = withoutCode(`${before} ${after}`);
  return (
    NOT_AS_IT_IS.test(`${sentence} ${withoutCode(lead)}`) ||
    READERS_OWN.test(before) ||
    NEGATION.test(lastClause(before.replace(HANDS_OFF, ''))) ||
    ABSENCE.test(sentence) ||
    OTHER_REPOSITORY.test(`${lead} ${before} ${after}`) ||
    headings.slice(headings.length > 1 ? 1 : 0).some((heading) => ASIDE.test(heading))
  );
}

/** Whether the text has the file come into being, or allows that it is not there. */
export function isYetToExist({ before, after, lead, headings }: Mention): boolean {
  // In "update it when you add a route", what is added is something else.
  const [predicate] = after.slice(0, 40).split(OCCASION);
  const words = `${lead} ${before} ${predicate} ${headings.at(-1) ?? ''}`;
  return CREATION.test(withoutCode(words)) || CONDITION.test(lastClause(before));
}

/** Whether the sentence says where something is to be put. */
export function isDestination({ before }: Mention): boolean {
  return DESTINATION.test(before);
}

/** In another language, the words that would excuse a mention are not recognised. */
export function isUnreadable({ form, before, after }: Mention): boolean {
  return form === 'span' && NOT_ENGLISH.test(withoutCode(`${before} ${after}`));
}

function lastClause(words: string): string {
  return (
    withoutCode(words)
      .split(/[;:—]|, /)
      .at(-1) ?? ''
  );
}

function withoutCode(words: string): string {
  return words.replace(/`[^`]*`|\]\([^()]*\)/g, ' ');
}
