import type { Span } from '../syntax/span.ts';

const REACH = 200;

/** What may stand between a name and the secret part of its value. */
const LEAD_IN = /(?:\b[a-z][a-z\d+.-]*:\/\/[^\s"'`]*|\b(?:Bearer|Basic|token) +)$/i;
const ASSIGNED = /(?<![\w.-])-*([A-Za-z_][\w.-]*)[\\"'`*\]\s]*(?::=|=>|[:=])[\\"'`*\s]*$/;
const FLAG = /(?<![\w-])--([A-Za-z][\w-]*)[\\"',\s]+$/;

/** The variable, key, header or flag whose value holds the span. */
export function nameBefore(text: string, { start }: Span): string | undefined {
  const before = text.slice(Math.max(0, start - REACH), start).replace(LEAD_IN, '');
  return (ASSIGNED.exec(before) ?? FLAG.exec(before))?.[1];
}
