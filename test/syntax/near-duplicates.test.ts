import { expect, test } from 'vitest';
import { nearDuplicates } from '../../scripts/syntax/near-duplicates.ts';

const twinsOf = (texts: string[]) =>
  nearDuplicates([...texts.keys()], (index) => texts[index] ?? '', 80);

test('the threshold is exact, and holds for both texts', () => {
  expect([...twinsOf(['a b c d', 'A, b c d e.', 'a b c x', '', ''])]).toEqual([
    [0, { item: 1, percent: 80 }],
    [1, { item: 0, percent: 80 }],
  ]);
});

test('one pair is found among thousands of texts from one template', () => {
  const texts = Array.from({ length: 10_000 }, (_, n) => `reviews a${n} and b${n} when asked`);
  expect([...twinsOf([...texts, 'reviews a77 and b77 when asked']).keys()]).toEqual([77, 10_000]);
});

test('every one of many copies has a twin', () => {
  expect(twinsOf(Array<string>(500).fill('the same words')).size).toBe(500);
});
