import { describe, expect, it } from 'vitest';
import { checkCommitMessage } from '../../scripts/syntax/commit-message/check.ts';
import {
  DEFAULT_CONVENTION,
  type Convention,
} from '../../scripts/syntax/commit-message/convention.ts';

const PROSE = 'word '.repeat(15).trim();
const LINK = `https://example.com/${'a'.repeat(60)}`;

function rulesOf(text: string, convention: Partial<Convention> = {}, commentPrefix?: string) {
  const faults = checkCommitMessage(
    text,
    { ...DEFAULT_CONVENTION, ...convention },
    { commentPrefix },
  );
  return faults.map(({ rule }) => rule);
}

describe('the usual convention', () => {
  it.each([
    'feat: add a thing',
    'ops(deploy/eu): rotate the logs',
    'fix: OAuth tokens outlive HTTP 401',
    'docs: 説明を追加',
    `fix: ${'😀'.repeat(49)}`,
    '\n\nfix: mend it  \r\n\r\nBecause.\r\n',
    'feat(api)!: drop v1\n\nBREAKING CHANGE: v1 is gone,\nso use v2.',
    'feat!: drop v1\n\nBREAKING-CHANGE: gone',
    `fix: mend it\n\nSee ${LINK} for more.`,
    `fix: mend it\n\n- ${'a/'.repeat(35)}b`,
    `fix: mend it\n\n    ${PROSE}\n\n\`\`\`\n${PROSE}\n\`\`\``,
    `fix: mend it\n\nWhy.\n\nFixes: ${PROSE}\n\nReviewed-by: ${PROSE}`,
    "Merge branch 'main' into topic",
    'Merge pull request #1 from a/b',
    'Merge main into topic',
    'Automatic merge from release/1.0 -> main',
    'v1.2.3',
    'chore(release): 2.0.0-rc.1 [skip ci]',
    `Revert "feat: add a thing"\n\n${PROSE}`,
    'Merge PR #12: add a thing',
    'Merge main into the topic branch',
    'Revert the cache\n\nThis reverts commit 0123abc.',
    'fix: CVE-2024-1234',
    'feat: RSA 키 생성',
    'docs: explain pip install -e .',
    `fix: mend it\n\nReviewed-by: ${PROSE}\n\nCloses #12`,
    'fixup! Anything.',
    'squash! Anything.',
  ])('passes %j', (text) => expect(rulesOf(text)).toEqual([]));

  it.each([
    [' \n', 'message-empty'],
    ['Add a thing', 'subject-form'],
    ['1.2.3 is out', 'subject-form'],
    ['Merge the two parsers', 'subject-form'],
    ['Revert to the old cache', 'subject-form'],
    ['feat:add', 'subject-form'],
    ['feat: ', 'subject-form'],
    ['feat(): add', 'subject-form'],
    ['feat!(api): add', 'subject-form'],
    ['#12 is fixed', 'subject-form'],
    ['Feat: add', 'type-unknown'],
    ['feature: add', 'type-unknown'],
    ['feat: Add it', 'description-case'],
    ['feat: Écrire', 'description-case'],
    ['feat: ADD IT', 'description-case'],
    [`feat: ${'a'.repeat(50)}`, 'description-length'],
    ['feat: add it.', 'description-full-stop'],
    ['feat: add it\nBecause.', 'body-separation'],
    [`feat: add it\n\n${PROSE}`, 'body-line-length'],
    [`feat: add it\n\n${PROSE} ${LINK}`, 'body-line-length'],
    [`feat: add it\n\nNote: ${PROSE}\n\nMore prose.`, 'body-line-length'],
    ['feat!: drop v1', 'breaking-footer-missing'],
    ['feat: drop v1\n\nBREAKING CHANGE: gone', 'breaking-mark-missing'],
  ])('finds in %j a %s', (text, rule) => expect(rulesOf(text)).toEqual([rule]));
});

it.each<[Partial<Convention>, string, string[]]>([
  [{ types: ['wip'] }, 'wip: try', []],
  [{ types: ['wip'] }, 'fix: try', ['type-unknown']],
  [{ scopes: ['api', 'cli'] }, 'fix(api, cli): try', []],
  [{ scopes: ['@a/b'] }, 'fix(@a/b): try', []],
  [{ scopes: ['api'] }, 'fix: try', []],
  [{ scopes: ['api'] }, 'fix(api/web): try', ['scope-unknown']],
  [{ requireScope: true }, 'fix: try', ['scope-missing']],
  [{ maxDescriptionLength: 80, maxBodyLineLength: 80 }, `fix: ${PROSE}\n\n${PROSE}`, []],
  [{ conventional: false }, `Anything.\n${PROSE}`, []],
  [{ trailers: ['Refs'] }, 'fix: try\n\nrefs: 12\n  and 13', []],
  [{ trailers: ['Refs'] }, 'fix: try\n\nRefs: 12\n\nProse.', ['trailer-missing']],
  [{ trailers: ['Refs'] }, 'fix: try\n\nProse.\nRefs: 12', ['trailer-missing']],
  [{ trailers: ['Signed-off-by'] }, 'fix: try\n\nProse.\nSigned-off-by: A', []],
  [{ trailers: ['Refs'], conventional: false }, 'Refs: 12', ['trailer-missing']],
])('with %j, %j gives %j', (convention, text, rules) => {
  expect(rulesOf(text, convention)).toEqual(rules);
});

it('leaves out comments and all below the scissors', () => {
  const scissors = '; ------------------------ >8 ------------------------';
  expect(rulesOf(`; A hint\nfix: try\n; ${PROSE}\n${scissors}\n${PROSE}`, {}, ';')).toEqual([]);
  expect(rulesOf('# Only a hint\n', {}, '#')).toEqual(['message-empty']);
});

it('points into the text as it was given', () => {
  const text = '# A hint\r\nfeet(api)!: Drop v1.\r\n';
  const faults = checkCommitMessage(text, DEFAULT_CONVENTION, { commentPrefix: '#' });
  expect(faults.map(({ span }) => text.slice(span.start, span.end))).toEqual([
    'feet',
    '!',
    'D',
    '.',
  ]);
});
