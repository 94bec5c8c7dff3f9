import { linesOf, type Advice, type Adviser } from '../advice.ts';
import type { Statement } from '../page.ts';
import { isBinding } from '../wording/directives.ts';
import { AROUND_HYPE, HYPE } from '../wording/hype.ts';
import {
  hasLiteral,
  plain,
  saysOnly,
  sentencesOf,
  vocabulary,
  type Vocabulary,
} from '../wording/vocabulary.ts';

const BADGE = /\[?!\[[^[\]]*\]\(https:[^()\s]*\)(?:\]\([^()\s]*\))?/g;

export const marketing: Adviser = ({ statements, parts }) => {
  // The title names the product, so its words are no news.
  const title = vocabulary(parts[0]?.heading ?? '');
  return statements
    .filter(({ form, leadsIn }) => form !== 'row' && !leadsIn)
    .flatMap((statement) => adviceOn(statement, title));
};

function adviceOn(statement: Statement, title: Vocabulary): Advice[] {
  const { text, marker } = statement;
  const about = { ...linesOf(statement), kind: 'marketing' } as const;
  if (/shields\.io|badge|\.svg\b/.test(text) && text.replace(BADGE, '').trim() === '')
    return [{ ...about, action: 'delete', message: 'Claude cannot see a badge.' }];

  // It completes the sentence above it, which may be a requirement.
  if (/^\p{Ll}/u.test(text)) return [];

  const sentences = sentencesOf(text);
  const kept = sentences.filter((sentence) => !isPraise(sentence, title));
  if (kept.length === 0)
    return [{ ...about, action: 'delete', message: 'Praise, with nothing to act on.' }];
  if (kept.length < sentences.length)
    return [
      {
        ...about,
        action: 'rewrite',
        replacement: marker + kept.join(' '),
        message: 'Drop the sentences that only praise.',
      },
    ];
  if ((plain(text).match(HYPE)?.length ?? 0) < 2 || isBinding(text)) return [];
  return [
    {
      ...about,
      action: 'review',
      message: 'Reads like marketing. Keep the facts and drop the praise.',
    },
  ];
}

function isPraise(sentence: string, title: Vocabulary): boolean {
  const rest = plain(sentence).replace(HYPE, ' ');
  return (
    rest !== plain(sentence) &&
    !hasLiteral(sentence) &&
    !isBinding(sentence) &&
    saysOnly(rest, AROUND_HYPE, title)
  );
}
