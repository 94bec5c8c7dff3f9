// The set-ups of test/cases, as they are or repaired, after a few slips.
import fc from 'fast-check';
import { filesAsWritten, filesRepaired, loadCases } from '../../scripts/dev/cases.ts';
import { slip, withSlip } from './texts.ts';

const SET_UPS = loadCases()
  .flatMap((testCase) =>
    [filesAsWritten(testCase), ...(testCase.repair ? [filesRepaired(testCase)] : [])].map(
      (files) => ({ root: testCase.root, files }),
    ),
  )
  .filter(({ files }) => [...files.values()].every(({ repeat }) => !repeat));

export const setUps = fc
  .tuple(
    fc.noShrink(fc.noBias(fc.constantFrom(...SET_UPS))),
    fc.array(fc.tuple(fc.nat(), slip), { minLength: 1, maxLength: 3 }),
  )
  .map(([{ root, files }, slips]) => {
    const changed = [...files].map(([path, file], index) => {
      const own = slips.filter(([choice]) => choice % files.size === index);
      const text = own.reduce((before, [, change]) => withSlip(before, change), file.text ?? '');
      return [path, { ...file, text }] as const;
    });
    return { root, files: new Map(changed) };
  });
