import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findSecrets } from '../../scripts/secrets/scan.ts';
import { claireInProcess } from '../support/in-process.ts';
import { invented } from '../support/invented.ts';
import { withLayout } from '../support/layout.ts';
import { forAll } from './property.ts';
import { setUps } from './set-ups.ts';

const RANDOM_PART = invented(36);
const TOKEN = `ghp_${RANDOM_PART}`;

const COMMANDS = [
  'audit --suggestions',
  'audit --diff --fix-unsafe',
  'audit --checklist --format json',
  'audit --format sarif',
  'check-docs --suggestions',
  'secrets scan',
  'secrets extract',
  'context --all --format json',
  'memory optimize --format json',
  'hooks list',
  'hooks try PreToolUse --dry-run',
  'status',
];

/** Puts the token in a word's place, in each file. */
function planted(text: string, place: number) {
  const words = [...text.matchAll(/\w+/g)];
  const word = words[place % words.length];
  return word ? text.slice(0, word.index) + TOKEN + text.slice(word.index + word[0].length) : TOKEN;
}

test('no output shows a credential that the scanner finds', () =>
  forAll(4, fc.tuple(setUps, fc.noBias(fc.nat())), ([{ files, root }, place]) => {
    const withTokens = [...files].map(([path, file]) => {
      const text = planted(file.text, place);
      return [path, findSecrets(text).length > 0 ? { ...file, text } : file] as const;
    });
    return withLayout(new Map(withTokens), root, async (layout) => {
      for (const command of COMMANDS) {
        const { stdout, stderr } = await claireInProcess(layout, ...command.split(' '));
        // A message may change the case of a name, or cut it short.
        const telltale = RANDOM_PART.slice(8, 24).toLowerCase();
        expect((stdout + stderr).toLowerCase(), command).not.toContain(telltale);
      }
    });
  }));
