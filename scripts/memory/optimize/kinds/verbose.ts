import { linesOf, type Advice, type Adviser } from '../advice.ts';
import type { Statement } from '../page.ts';
import { wordsOf } from '../wording/vocabulary.ts';

/** Openings that a sentence means the same without. */
const OPENING = new RegExp(
  String.raw`(^|[.!] )(?:(?:${[
    "it(?: is|'s) (?:(?:very|really|extremely|absolutely|also) )?(?:important|worth|essential|crucial|critical) (?:to (?:note|remember|understand|mention|keep in mind) that|(?:noting|mentioning) that|that you|to)",
    'it should be noted that',
    '(?:keep|bear) in mind that',
    '(?:note|remember|be aware) that',
    'please',
    '(?:make|be) sure (?:to|that you|you)',
    '(?:remember|don.t forget|do not forget) to',
    'we would like you to',
    'as you (?:may|might|probably) know,',
    'basically,',
  ].join('|')}) )+([a-z]*)`,
  'gi',
);

const SHORTER: [RegExp, string][] = [
  [/\bin order to\b/g, 'to'],
  [/\bIn order to\b/g, 'To'],
  [/\bdue to the fact that\b/g, 'because'],
  [/\bin the event that\b/g, 'if'],
  [/\bat this point in time\b/g, 'now'],
  [/\bfor the purpose of\b/g, 'for'],
  [/\beach and every\b/g, 'every'],
  [/\bprior to\b/g, 'before'],
  [/\b(?:is able|has the ability) to\b/g, 'can'],
  [/\balways (?:make|be) sure (?:to|that you)\b/g, 'always'],
];

const MIN_WORDS_SAVED = 3;
const MIN_REPEATED_WORDS = 6;
const LONG_WORDS = 90;

export const verbose: Adviser = ({ statements }) => {
  const firstLines = new Map<string, number>();
  return statements.flatMap((statement): Advice[] => {
    if (statement.form === 'row') return [];
    const about = { ...linesOf(statement), kind: 'verbose' } as const;
    const words = wordsOf(statement.text);
    const earlier = firstLines.get(words.join(' '));
    // Under another heading the same words may mean something else, so a person decides.
    if (earlier !== undefined && words.length >= MIN_REPEATED_WORDS)
      return [{ ...about, action: 'review', message: `Repeats line ${earlier}.` }];
    firstLines.set(words.join(' '), statement.line);

    const shorter = tighten(statement);
    if (words.length - wordsOf(shorter).length >= MIN_WORDS_SAVED)
      return [
        {
          ...about,
          action: 'rewrite',
          replacement: statement.marker + shorter,
          message: 'The same in fewer words.',
        },
      ];
    if (words.length <= LONG_WORDS) return [];
    return [
      {
        ...about,
        action: 'review',
        message: `${words.length} words in one piece. Cut it to the instructions, one to a line.`,
      },
    ];
  });
};

function tighten({ text }: Statement): string {
  // Code and quotations are at the odd places, and stay as they are.
  const pieces = text.split(/(`[^`]*`|"[^"]*")/);
  const tightenProse = (prose: string, isFirst: boolean): string =>
    SHORTER.reduce(
      (result, [long, short]) => result.replace(long, short),
      prose.replace(OPENING, (found, stop: string, word: string) =>
        stop === '' && !isFirst ? found : stop + word.charAt(0).toUpperCase() + word.slice(1),
      ),
    );
  return pieces
    .map((piece, index) => (index % 2 === 1 ? piece : tightenProse(piece, index === 0)))
    .join('');
}
