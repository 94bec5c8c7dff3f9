import type { Component } from '../../../workspace/discovery/setup.ts';
import { edit, unsafe, type Fix } from '../../fix.ts';
import { bodyOf } from '../../subjects/bodies.ts';
import { positionalsOf, promisedArguments, type Positional } from './argument-uses.ts';
import { mayBePrice } from './prices.ts';

/** Returns no fix if it might change a price. */
export function renumberFromZero(
  component: Component,
  uses: readonly Positional[],
): Fix | undefined {
  const promised = promisedArguments(component).length;
  if (uses.some((use) => mayBePrice(use, component, promised))) return undefined;
  const fix = edit(
    component.file,
    uses.map(({ span, index }) => ({ span, text: `$${index - 1}` })),
  );
  // A number in code, in braces or in brackets may be an argument too, and keeps its old value.
  const isPartial =
    positionalsOf(component).some(({ meaning }) => meaning === 'code' || meaning === 'sample') ||
    /\$(\{|ARGUMENTS\[)\d/.test(bodyOf(component));
  return isPartial ? unsafe(fix) : fix;
}
