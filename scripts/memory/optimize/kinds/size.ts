import type { Adviser } from '../advice.ts';

export const IDEAL_LINES = 100;
const MAX_LINES = 200;

export const size: Adviser = ({ lines: { length } }) => {
  if (length <= IDEAL_LINES) return [];
  const message =
    length > MAX_LINES
      ? `Warning: ${length} lines. Over ${MAX_LINES}, Claude follows them less well. Aim for ${IDEAL_LINES}.`
      : `${length} lines. The ideal is ${IDEAL_LINES} or fewer.`;
  return [{ line: 1, endLine: length, kind: 'size', action: 'review', message }];
};
