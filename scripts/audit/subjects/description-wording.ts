// Whether a description says what its component does, and when to use it.
import { BEYOND_ASCII, HIRAGANA, LETTERS, UNSPACED } from '../../syntax/letters.ts';

export interface Wording {
  saysWhat: boolean;
  /** Undefined where the description is not in English, the only language whose cues are known. */
  saysWhen: boolean | undefined;
}

/** The fewest words that can name a job: "Reviews SQL migrations". */
export const MIN_WHAT_WORDS = 3;

const WHEN_CUE =
  /\b(?:when(?:ever)?|proactively|trigger(?:s|ed)? (?:on|by|for|with|if)|triggers?(?: phrases| words)?:|(?:use[ds]?|useful|invoked?|activates?|called|dispatched|spawned|delegate)(?: (?:this|it|me|the|agent|skill|subagent|only|immediately|automatically|first))* (?:for|to|if|after|before|during|once|on|in|at|as|by|through|via|from|while|any ?time)|(?:ideal|best|perfect) for)\b|\btriggers?:/i;
const WORD = new RegExp(`[${UNSPACED}${HIRAGANA}]|[${LETTERS}\\d][${LETTERS}\\d'’-]*`, 'g');
/** Words that only frame a description. */
const FRAME =
  /^(?:a|an|the|this|it|you|user|use|used|should|must|be|is|to|for|when|whenever|needed|need|needs|asks?|proactively|agent|skill)$/i;
const ENGLISH = /\b(?:the|and|of|for|with|to|that|this|from|use)\b/i;
const FOREIGN =
  /\b(?:und|der|wenn|les|des|pour|quand|para|que|cuando|quando|una|che|het|een|voor)\b/i;
const FOREIGN_LETTER = new RegExp(`[${BEYOND_ASCII}]`);

export function wordingOf(description: string): Wording {
  const isEnglish =
    ENGLISH.test(description) || !(FOREIGN.test(description) || FOREIGN_LETTER.test(description));
  return {
    saysWhat: hasContentWords(description, MIN_WHAT_WORDS),
    saysWhen: WHEN_CUE.test(description) || (isEnglish ? false : undefined),
  };
}

function hasContentWords(text: string, wanted: number): boolean {
  let found = 0;
  for (const [word] of text.matchAll(WORD)) {
    if (!FRAME.test(word) && ++found >= wanted) return true;
  }
  return false;
}
