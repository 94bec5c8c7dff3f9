import { servesOtherTools } from '../../../workspace/discovery/folder-signs.ts';
import { withRow } from '../../checklist/with-row.ts';
import { unsafe } from '../../fix.ts';
import { count } from '../../../syntax/phrases.ts';
import { defineRule } from '../../rule.ts';
import { bodyOf } from '../../subjects/bodies.ts';
import { prompts } from '../../subjects/documents.ts';
import {
  countedFromOne,
  isOpenEnded,
  isOutsideFences,
  promisedArguments,
} from './argument-uses.ts';
import { mayBePrice } from './prices.ts';
import { renumberFromZero } from './renumber.ts';
import { POSITIONAL_ROW } from './rows.ts';

const rule = defineRule({
  id: 'prompt-argument-off-by-one',
  severity: 'error',
  loses: 'component',
  summary: 'The arguments of a skill or command are counted from $1.',
  reason:
    'Arguments count from zero: $0 is the first and $1 the second. Counted from one, each ' +
    'placeholder gets the next argument, and the last one reaches the model unfilled.',
  supersedes: ['prompt-argument-first-unused'],
  on: prompts,
  check(component, { report, setup }) {
    const uses = countedFromOne(component);
    if (!uses[0] || !isOutsideFences(uses, component)) return;
    // The body gets all that was typed, and its numbers may only be spoken of.
    if (/\$ARGUMENTS(?!\[)/.test(bodyOf(component))) return;
    const promised = promisedArguments(component);
    const highest = Math.max(...uses.map(({ index }) => index));
    if (promised.length === 0 || highest < promised.length || isOpenEnded(promised)) return;
    const fix = renumberFromZero(component, uses);
    // A hint such as [user prompt] may stand for more words than one placeholder takes.
    const isPhrase = promised.some((part) => part.includes(' '));
    const mayBePrices = uses.every((use) => mayBePrice(use, component, promised.length));
    // Other tools count from one, and may load the same file.
    const isShared = [setup.root, setup.disk.boundary ?? setup.root].some((folder) =>
      servesOtherTools(setup.disk, folder),
    );
    report({
      file: component.file,
      at: uses[0].span,
      message: `Arguments count from $0, so with ${count(promised.length, 'argument')} $${highest} stays unfilled and the first is left out. Lower each number by one.`,
      severity: mayBePrices ? 'warning' : undefined,
      cause: 'counted from one',
      fix: fix && (isPhrase || isShared) ? unsafe(fix) : fix,
    });
  },
});

export default withRow(rule, {
  ...POSITIONAL_ROW,
  expected: 'the hinted arguments count from $0',
  blocks: true,
});
