import { expect, test } from 'vitest';
import { changeLedger, type ChangeRecord } from '../../../scripts/gate/changes/records.ts';
import { withoutRivalled } from '../../../scripts/gate/changes/rivals.ts';
import { withProject } from './tracked-project.ts';

const SEEN: ChangeRecord = {
  path: '/project/a.ts',
  before: 'a',
  after: 'b',
  since: 10_000,
  at: 20_000,
  evidence: 'time',
  authored: true,
};

// prettier-ignore
test.each<[string, Partial<ChangeRecord>, Partial<ChangeRecord>, boolean]>([
  ['a command that named it, a tick before ours began', { at: 10_001 }, { evidence: 'name', at: 9990 }, false],
  ['an edit that was recorded late', {}, { evidence: 'tool', since: 19_900, at: 50_000 }, false],
  ['a much shorter command', {}, { since: 19_900 }, false],
  ['a command of like length', {}, { since: 15_000 }, true],
  ['an edit well before our command', {}, { evidence: 'tool', at: 5000 }, true],
  ['a further edit after our command', {}, { evidence: 'tool', before: 'b', after: 'c', at: 20_100 }, true],
  ['an edit on top of what our command named and wrote', { evidence: 'name' }, { evidence: 'tool', before: 'c' }, true],
])('against %s', (_, own, rival, isKept) =>
  withProject('without git', () => {
    changeLedger('two').append({ ...SEEN, ...rival });
    expect(withoutRivalled('one', [{ ...SEEN, ...own }])).toHaveLength(isKept ? 1 : 0);
  }),
);
