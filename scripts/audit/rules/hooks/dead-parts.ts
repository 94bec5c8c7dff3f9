// The alternatives of matchers that match nothing. Each gets one diagnosis, and one rule reports it.
import { spanAt } from '../../../syntax/span.ts';
import { locatorFor } from '../../../syntax/string-span.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { memoize } from '../../../workspace/memoize.ts';
import type { Problem, Selector } from '../../rule.ts';
import { actionsIn } from './handlers.ts';
import { lossOfSilent } from './loss.ts';
import { actionsFor, isCondition, matchers, type Matcher, type Part } from './matchers.ts';
import { bare, diagnose, type Diagnosis, type Fault } from './part-diagnosis.ts';

export interface DeadPart extends Diagnosis {
  matcher: Matcher;
  part: Part;
}

const deadParts = memoize((setup: Setup): DeadPart[] =>
  matchers(setup)
    .filter((matcher) => matcher.form !== 'invalid' && !isCondition(matcher))
    .flatMap((matcher) =>
      matcher.parts.flatMap((part) => {
        const diagnosis = diagnose(matcher, part);
        const dead = diagnosis && { ...diagnosis, matcher, part };
        return dead && !isHarmless(dead, setup) ? [dead] : [];
      }),
    ),
);

export function deadPartsWith(fault: Fault): Selector<DeadPart> {
  return (setup) => deadParts(setup).filter((dead) => dead.fault === fault);
}

/** The start of a report on this part: where it is and what it costs. */
export function placeOf({
  matcher,
  part,
}: Pick<DeadPart, 'matcher' | 'part'>): Omit<Problem, 'message'> {
  const { block, event, written } = matcher;
  const span = spanAt(part.start, part.text.length);
  return {
    file: block.file,
    at: locatorFor(block.file.text, written)(span),
    loses: lossOfSilent(event),
  };
}

/** `Edit|MultiEdit` loses nothing, and nor does a MultiEdit group that repeats one for Edit. */
function isHarmless({ matcher, fault, wanted }: DeadPart, setup: Setup): boolean {
  if (wanted === undefined || fault === 'separator' || fault === 'mcp-server') return false;
  const handled = actionsFor(bare(wanted), matcher, setup);
  return actionsIn(matcher.node).every((action) => handled.includes(action));
}
