import { expect, test } from 'vitest';
import {
  findSection,
  nearHeadings,
  sectionsOf,
  shortened,
} from '../../scripts/reference/sections.ts';

const sections = sectionsOf(`# Hooks

> ## A notice

## Exit code output

\`\`\`sh
# Not a heading
\`\`\`

### Exit code 2

Blocks.

<h3 id="menu">
  The \`/hooks\` menu
</h3>

## Exit code

Last.
`);

test('headings are Markdown or HTML, and never inside a fence or a quote', () => {
  expect(sections[0]?.subsections).toEqual([
    'Exit code output',
    'Exit code 2',
    'The /hooks menu',
    'Exit code',
  ]);
});

test('a section holds its subsections and ends at its next peer', () => {
  expect(findSection(sections, 'output')?.text).toMatch(/^## Exit code output.*Blocks.*<\/h3>$/s);
});

test.for([
  ['exit code', 'Exit code'],
  ['exit-code-2', 'Exit code 2'],
  ['HOOKS MENU', 'The /hooks menu'],
  ['not a heading', undefined],
  ['', undefined],
] as const)('%j finds %j', ([query, heading]) => {
  expect(findSection(sections, query)?.heading).toBe(heading);
});

test('near headings allow for a typo, best first', () => {
  expect(nearHeadings(sections, 'exit outptu')).toEqual([
    'Exit code output',
    'Exit code 2',
    'Exit code',
  ]);
  expect(nearHeadings(sections, 'zebra')).toEqual([]);
});

test('a cut ends on a whole line and closes its fence', () => {
  const text = shortened(`## Long\n\n~~~~\n${'a line\n'.repeat(5000)}~~~~`);
  expect(text).toMatch(/\na line\n~~~~$/);
  expect(text.length).toBeLessThan(12_010);
});
