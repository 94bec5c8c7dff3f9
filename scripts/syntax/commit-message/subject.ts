import { series } from '../phrases.ts';
import { spanAt, type Line } from '../span.ts';
import type { Convention, MessageFault } from './convention.ts';
import { lengthOf } from './lines.ts';

const FORM = /^([^\s():!]+)(?:\(([^()]*[^\s()])\))?(!)?: (\S.*)$/d;

export interface Subject {
  type: Line;
  scope: Line | undefined;
  /** The `!` of a breaking change. */
  mark: Line | undefined;
  description: Line;
}

export function parseSubject(line: Line): Subject | undefined {
  const places = FORM.exec(line.text)?.indices;
  const [type, scope, mark, description] = [1, 2, 3, 4].map((group): Line | undefined => {
    const place = places?.[group];
    if (place === undefined) return undefined;
    const text = line.text.slice(...place);
    return { text, ...spanAt(line.start + place[0], text.length) };
  });
  return type && description && { type, scope, mark, description };
}

export function formFault(line: Line, { types }: Convention): MessageFault {
  return {
    rule: 'subject-form',
    span: line,
    message: `Write the subject as "type: description" or "type(scope): description", where the type is ${series(types, 'or')}.`,
  };
}

export function* subjectLengthFaults(
  line: Line,
  { maxSubjectLength: limit }: Convention,
): Generator<MessageFault> {
  if (lengthOf(line.text) <= limit) return;
  const message = `The subject has ${lengthOf(line.text)} characters. Cut it to ${limit} or fewer, and say the rest in the body.`;
  yield { rule: 'subject-length', span: line, message };
}

export function* subjectFaults(subject: Subject, convention: Convention): Generator<MessageFault> {
  if (!convention.allowOtherTypes && !convention.types.includes(subject.type.text)) {
    const message = convention.types.includes(subject.type.text.toLowerCase())
      ? 'Write the type in lower case.'
      : `The type must be ${series(convention.types, 'or')}.`;
    yield { rule: 'type-unknown', span: subject.type, message };
  }
  yield* scopeFaults(subject, convention);
  yield* descriptionFaults(subject.description, convention);
}

function* scopeFaults(
  { type, scope }: Subject,
  { scopes, requireScope }: Convention,
): Generator<MessageFault> {
  const choices = scopes && `The scope must be ${series(scopes, 'or')}.`;
  if (scope === undefined && requireScope) {
    const message = `Add a scope, as in "type(scope): description". ${choices ?? ''}`.trimEnd();
    yield { rule: 'scope-missing', span: spanAt(type.end), message };
  }
  if (scope && choices && !isAmong(scope.text, scopes))
    yield { rule: 'scope-unknown', span: scope, message: choices };
}

/** `api,cli` and `api/cli` name two scopes, unless the list has them as one. */
function isAmong(scope: string, scopes: readonly string[]): boolean {
  const isListed = (name: string): boolean => scopes.includes(name.trim());
  return scope.split(',').every((name) => isListed(name) || name.split('/').every(isListed));
}

function* descriptionFaults(
  description: Line,
  { maxDescriptionLength: limit, allowCapital, allowLeadingName, allowFullStop }: Convention,
): Generator<MessageFault> {
  const { text, start, end } = description;
  if (!allowCapital && isCapitalised(text)) {
    const message = 'Write the description in lower case; only names keep their capitals.';
    yield { rule: 'description-case', span: spanAt(start, 1), message };
  } else if (!allowCapital && !allowLeadingName && /^\p{Lu}/u.test(text)) {
    const message = 'Start the description in lower case. Move the name, or put it in backticks.';
    yield { rule: 'description-case', span: spanAt(start, 1), message };
  }
  if (lengthOf(text) > limit) {
    const message = `The description has ${lengthOf(text)} characters. Cut it to ${limit} or fewer, and say the rest in the body.`;
    yield { rule: 'description-length', span: description, message };
  }
  if (!allowFullStop && /[.。]$/.test(text) && !/(?:\.\.| )\.$/.test(text)) {
    const message = 'Remove the full stop at the end of the subject.';
    yield { rule: 'description-full-stop', span: spanAt(end - 1, 1), message };
  }
}

/** `Add` is, and so is a description all in capitals. `OAuth` and `CVE-2024-1` are names. */
function isCapitalised(description: string): boolean {
  const hasCapital = (text: string): boolean => text !== text.toLowerCase();
  const [first = '', ...rest] = description.split(/[\s-]/, 1).join('');
  if (!hasCapital(first)) return false;
  const isShouted = description.includes(' ') && !/[\p{Ll}\p{Lo}]/u.test(description);
  return !hasCapital(rest.join('')) || isShouted;
}
