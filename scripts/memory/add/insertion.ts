// Where in a file a new rule goes.
import { applyEdits } from '../../syntax/edit.ts';
import type { DecodedText } from '../../syntax/encoding.ts';
import { lineEndOf, spanAt } from '../../syntax/span.ts';
import { sectionsOf, type Section } from '../sections.ts';

/** General headings only: a rule under "Database rules" would seem to be about the database. */
const RULES_HEADING =
  /^\W*(?:(?:project|general|important|critical|key|core) )?(?:rules|conventions|guidelines|working style(?: & defaults)?)\W*$/i;
const BULLET = /^([-*+]) /;

/** At the end of the file's rules, or under a new heading for them. */
export function withRuleInSection(file: DecodedText, rule: string): string {
  const { text } = file;
  const section = chaptersOf(file).find(({ heading }) => RULES_HEADING.test(heading));
  if (section) return withRuleAt(text, section.body.end, rule);
  const lineEnd = lineEndOf(text);
  const gap = text.trim() === '' ? '' : lineEnd.repeat(2);
  const headed = `${text.trimEnd()}${gap}## Rules${lineEnd}`;
  return withRuleAt(headed, headed.length, rule);
}

/** After the last text before `limit`, and as part of the list that may end there. */
export function withRuleAt(text: string, limit: number, rule: string): string {
  const lineEnd = lineEndOf(text);
  const before = text.slice(0, limit).trimEnd();
  const lastUnindented = before.split('\n').findLast((line) => /^\S/.test(line));
  const bullet = BULLET.exec(lastUnindented ?? '')?.[1];
  const item = `${lineEnd.repeat(bullet ? 1 : 2)}${bullet ?? '-'} ${rule}`;
  const ending = text.includes('\n', before.length) ? '' : lineEnd;
  return applyEdits(text, [{ span: spanAt(before.length), text: item }]) + ending;
}

/** The outermost sections, and those right under a title. */
function chaptersOf(file: DecodedText): Section[] {
  const sections = sectionsOf(file);
  const [first] = sections;
  return first?.level === 1 && sections.length === 1 ? [first, ...first.subsections] : sections;
}
