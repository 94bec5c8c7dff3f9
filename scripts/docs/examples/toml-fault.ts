import { lineAround, shift } from '../../syntax/span.ts';
import { tomlFault as firstFault } from '../../syntax/toml.ts';
import type { ExampleFault } from './examples.ts';
import { withoutStrings } from './intent.ts';

const REPEATED = /redefine/;
const PLACEHOLDER = /<[^<>]+>|\$|\||" or "/;
/** Inline tables with no key before them are items cut out of a list. */
const ITEM = /^\s*\{[^#]*\},?(?: *#|$)/;
/** Bounds the work, since each alternative costs another pass over the rest. */
const MAX_ALTERNATIVES = 50;

/** A key or a table that is set twice is shown as an alternative, so reading starts anew there. */
export function tomlFault(code: string): ExampleFault | undefined {
  let start = 0;
  for (let pass = 0; pass < MAX_ALTERNATIVES; pass++) {
    const fault = firstFault(code.slice(start));
    if (!fault) return undefined;
    const span = shift(fault.span, start);
    const line = lineAround(code, span.start);
    if (!REPEATED.test(fault.problem)) {
      const structure = withoutStrings(code.slice(line.start, line.end)).trimEnd();
      return PLACEHOLDER.test(structure) || ITEM.test(structure)
        ? undefined
        : { span, problem: fault.problem };
    }
    start = line.start;
  }
  return undefined;
}
