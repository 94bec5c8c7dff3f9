import type { Component } from '../../../workspace/discovery/setup.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { isInCode, matchesIn, type BodyMatch } from '../../subjects/bodies.ts';

export interface Attachment extends BodyMatch {
  path: string;
}

/** A relative path with an extension, which tells a file from a handle or a package. */
const REFERENCE = /(?<=^|\s)@([\w.][\w./-]*\.[a-z]{1,5})(?![\w/$<{*-]|\.\w)/g;

/** The files that a body asks to have attached with `@`. */
export const attachmentsOf = memoize((component: Component): Attachment[] =>
  matchesIn(component, REFERENCE)
    .filter(({ span }) => !isInCode(component, span))
    .map((match) => ({ ...match, path: match.groups[0] ?? '' })),
);
