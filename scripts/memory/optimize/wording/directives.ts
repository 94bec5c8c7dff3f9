// Telling an instruction from a description.
import { phrases, plain, sentencesOf } from './vocabulary.ts';

const BINDING = phrases(`
  never|always|must|do not|don't|should|shall|avoid|forbidden|not allowed|will not|(?:is|are) required|make sure|be sure|prefer
  important:? \\w+|critical: \\w+|warning: \\w+|ask (?:before|first)|(?:has|have|needs?) to`);

const IMPERATIVE = new RegExp(
  `^(?:${`add announce apply ask branch build bump call cd change check choose clone close commit configure confirm
    copy create cut declare define delete deploy disable document edit enable ensure execute export find
    fix follow fork generate go identify implement import include install keep log make mark merge monitor move name no
    notify only open pass place post prefix publish pull push put rebase register remove rename replace restart return review run
    save seed select send set start stop store submit tag test throw treat trigger update upload use
    validate verify wait watch wrap write`
    .split(/\s+/)
    .join('|')})\\b`,
);

/** It says never, always, must or the like. */
export function isBinding(text: string): boolean {
  return BINDING.test(plain(text));
}

export function isInstruction(text: string): boolean {
  const starts = sentencesOf(text).flatMap((sentence) => plain(sentence).split(': ', 2));
  return isBinding(text) || starts.some((start) => IMPERATIVE.test(start));
}
