// A rule's example is its first case, so that every example in the manual is tested.
import { isDeepStrictEqual } from 'node:util';
import type { Example, ExampleFile } from '../audit/explanation.ts';
import { filesAsWritten, filesRepaired, loadCases, type Case, type CaseFile } from './cases.ts';

export function examplesByRule(): Record<string, Example> {
  const examples: Record<string, Example> = {};
  for (const testCase of loadCases()) {
    if (testCase.repair) examples[testCase.rule] ??= exampleOf(testCase);
  }
  return examples;
}

function exampleOf(testCase: Case): Example {
  const broken = filesAsWritten(testCase);
  const repaired = filesRepaired(testCase);
  const isChanged = (path: string): boolean =>
    !isDeepStrictEqual(broken.get(path), repaired.get(path));
  const isFaulty = (path: string): boolean =>
    [testCase.at].flat().some((at) => at?.startsWith(`${path}:`));
  const removed = [...broken.keys()].filter((path) => !repaired.has(path));

  const wrong = [...broken]
    .filter(([path]) => isFaulty(path) || isChanged(path))
    .map(toExampleFile);
  const right = [...repaired].filter(([path]) => isChanged(path)).map(toExampleFile);
  const deletions = removed.map((path) => ({ path, notes: ['deleted'], text: '' }));
  return {
    title: testCase.title,
    effect: testCase.effect,
    wrong,
    right: right.length > 0 ? right : deletions,
  };
}

function toExampleFile([path, file]: [string, CaseFile]): ExampleFile {
  const notes = [
    file.link && `a link to ${file.link}`,
    file.executable && 'executable',
    file.tracked !== undefined && `${file.tracked ? 'tracked' : 'not tracked'} by git`,
    file.encoding && `saved as ${file.encoding.toUpperCase()}`,
    file.bom && 'with a byte-order mark',
    file.crlf && 'CRLF line ends',
    file.repeat && `this text ${file.repeat} times`,
  ].filter((note) => typeof note === 'string');
  return { path, notes, text: file.text?.replaceAll('\0', '␀') ?? '' };
}
