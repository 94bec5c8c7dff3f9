// Conventions that the project's own tools enforce, or contradict.
import { series } from '../../../syntax/phrases.ts';
import { linesOf, type Advice, type Adviser, type Evidence } from '../advice.ts';
import type { Statement } from '../page.ts';
import { settingsOf } from '../settings/index.ts';
import type { Setting } from '../settings/setting.ts';
import { AROUND_CONVENTIONS, claimsIn, type Claim } from '../wording/conventions.ts';
import { languagesIn } from '../wording/languages.ts';
import { MAX_JUDGED_LENGTH, plain, saysOnly, wordsOf } from '../wording/vocabulary.ts';

interface Verdict {
  outcome: 'enforced' | 'contradicted' | 'open';
  settings: Setting[];
}

const OPEN: Verdict = { outcome: 'open', settings: [] };

/** Under such a line, a convention may be what not to do, or may hold for a part only. */
const CHANGES_MEANING =
  /\b(?:don't|do not|never|avoid|bad|anti-?patterns?|except\w*|legacy|generated)\b/;

export const enforced: Adviser = (page, project) => {
  const settings = settingsOf(project);
  return page.statements.flatMap((statement) => adviceOn(statement, settings));
};

function adviceOn(statement: Statement, settings: Setting[]): Advice[] {
  const { text, context, leadsIn, form } = statement;
  if (text.length > MAX_JUDGED_LENGTH || CHANGES_MEANING.test(plain(context[0] ?? ''))) return [];
  const clauses = plain(text)
    .split(/[,;.] | [-–—] | \(/)
    .map((clause) => ({ clause, ...claimsIn(clause) }));
  const verdicts = clauses.flatMap(({ clause, claims, rest }) => {
    // Words of its own may narrow a convention to a case that no setting speaks of.
    if (!saysOnly(rest, AROUND_CONVENTIONS)) return [OPEN];
    const languages =
      [clause, text, ...context]
        .map((near) => languagesIn(plain(near)))
        .find((named) => named.length > 0) ?? [];
    if (claims.length === 0) return wordsOf(rest).length > 4 ? [OPEN] : [];
    return claims.flatMap((claim) =>
      languages.length > 0
        ? languages.map((language) => judge(claim, settings, language))
        : judge(claim, settings),
    );
  });

  const against = evidenceOf(verdicts.filter(({ outcome }) => outcome === 'contradicted'));
  if (against.length > 0) {
    const message = `The configuration says otherwise: ${cite(against)}. Change one of the two.`;
    return [
      { ...linesOf(statement), kind: 'conflict', action: 'review', message, evidence: against },
    ];
  }
  const evidence = evidenceOf(verdicts);
  if (evidence.length === 0) return [];
  const isAll =
    !leadsIn && form !== 'step' && verdicts.every(({ outcome }) => outcome === 'enforced');
  const message = isAll
    ? `Already enforced by ${cite(evidence)}.`
    : `Partly enforced by ${cite(evidence)}. Keep the rest.`;
  return [
    {
      ...linesOf(statement),
      kind: 'enforced',
      action: isAll ? 'delete' : 'review',
      message,
      evidence,
    },
  ];
}

function judge({ topic, value }: Claim, all: Setting[], language?: string): Verdict {
  if (language === 'other') return OPEN;
  const onTopic = all.filter((setting) => setting.topic === topic);
  const specific = onTopic.filter((setting) => setting.language === language);
  const forAll = onTopic.filter((setting) => setting.language === undefined);
  const settings = language === undefined ? onTopic : specific.length > 0 ? specific : forAll;
  const agreeing = settings.filter((setting) => setting.value === value);
  if (settings.length === 0) return OPEN;
  if (agreeing.length === 0)
    return topic === 'formatted' ? OPEN : { outcome: 'contradicted', settings };
  return agreeing.length === settings.length
    ? { outcome: 'enforced', settings: agreeing.slice(0, 1) }
    : OPEN;
}

function evidenceOf(verdicts: Verdict[]): Required<Evidence>[] {
  const settings = verdicts.flatMap((verdict) => verdict.settings);
  return [
    ...new Map(settings.map(({ file, setting }) => [file + setting, { file, setting }])).values(),
  ];
}

function cite(evidence: Required<Evidence>[]): string {
  const files = [...new Set(evidence.map(({ file }) => file))];
  const settingsIn = (name: string): string[] =>
    evidence.filter(({ file }) => file === name).map(({ setting }) => setting);
  return series(files.map((file) => `${file} (${settingsIn(file).join(', ')})`));
}
