import { expect, test } from 'vitest';
import { maskFor } from '../../scripts/secrets/mask.ts';
import { findSecrets } from '../../scripts/secrets/scan.ts';
import { samplesIn } from './samples.ts';

const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
const credentials = SEEDS.flatMap((seed) => samplesIn('credentials', seed));

const reported = (text: string) =>
  findSecrets(text).filter(({ certainty }) => certainty !== 'possible');

// Now and then a short random value reads like a word.
test('reports 99 in 100 credentials, and each sample with most of its values', () => {
  const missed = credentials.filter(({ text }) => reported(text).length === 0);
  expect(missed.length / credentials.length).toBeLessThan(0.01);
  const timesMissed = (template: string) =>
    missed.filter((one) => one.template === template).length;
  const weak = missed.filter(({ template }) => timesMissed(template) > 3);
  expect(weak.map(({ template }) => template)).toEqual([]);
});

test('hides the whole of a credential that it reports', () => {
  const shown = credentials.filter(({ text, value }) => {
    const hidden = maskFor([])(text).substring(text.indexOf(value)).slice(0, value.length);
    return reported(text).length > 0 && /[^*\s]/.test(hidden);
  });
  expect(shown.map(({ template }) => template)).toEqual([]);
});

test('reports no look-alike', () => {
  const samples = SEEDS.flatMap((seed) => samplesIn('look-alikes', seed));
  const mistaken = samples.filter(({ text }) => reported(text).length > 0);
  expect(mistaken.map(({ template }) => template)).toEqual([]);
});
