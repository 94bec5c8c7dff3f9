// Files that belong together by their names and places.
import { join, posix } from 'node:path';
import { groupBy } from '../../../workspace/group-by.ts';
import type { ProjectFiles } from '../../../workspace/project/project-files.ts';
import { subjectOf } from '../../../workspace/related-tests/namesakes.ts';
import { testFinder } from '../../../workspace/related-tests/related-tests.ts';
import { ecosystemOf } from '../../../workspace/roles/ecosystem.ts';
import { foldersAbove, pathsOf } from '../changes/change.ts';
import { isCode, tied, type Item, type Tie } from './item.ts';

/** No file name is longer, and a match of megabytes can overflow the stack. */
const FILE_NAME = /[\w.-]{1,255}/g;

export function fileTies(project: ProjectFiles, items: Item[]): Tie[] {
  return [
    testTies(project, items),
    siblings(items),
    mentions(items),
    moves(items),
    swaps(items),
  ].flat();
}

/** A test goes with the source that it is named after, or else with one that it reaches. */
function testTies(project: ProjectFiles, items: Item[]): Tie[] {
  const absolute = ({ path }: Item): string => join(project.root, path);
  const tests = items.filter(({ kind }) => kind === 'tests');
  if (tests.length === 0) return [];
  const sources = items.filter(({ kind }) => kind === 'source');
  const testsOf = testFinder(project);
  const sourcesByTest = groupBy(sources, (source) => testsOf(absolute(source)));
  return tests.flatMap((test): Tie[] => {
    const reached = sourcesByTest.get(absolute(test)) ?? [];
    const subject = subjectOf(absolute(test), project);
    const namesakes = reached.filter((source) => subjectOf(absolute(source), project) === subject);
    const near = reached.filter(({ home }) => home === test.home).slice(0, 1);
    return (namesakes.length > 0 ? namesakes : near).map((source) => [test, source]);
  });
}

/** `Button.tsx`, `Button.module.css` and `__snapshots__/Button.test.tsx.snap`; `io.c` and `io.h`. */
function siblings(items: Item[]): Tie[] {
  const byStem = groupBy(items.filter(isCode), ({ path }) => {
    const folder = posix.dirname(path).replace(/\/__(snapshots|tests|mocks)__/g, '');
    return [`${folder}/${posix.basename(path).split('.', 1).join('')}`];
  });
  return [...byStem.values()].flatMap(tied);
}

/** An image, a fixture or a script goes with the edit that starts or stops naming it. */
function mentions(items: Item[]): Tie[] {
  const assets = items.filter(
    ({ kind, path, from, before, after }) =>
      ['source', 'tests', 'other'].includes(kind) &&
      !ecosystemOf(path) &&
      (from !== undefined || !before || !after),
  );
  const byName = groupBy(assets, (item) => pathsOf(item).map((path) => posix.basename(path)));
  if (byName.size === 0) return [];
  return items
    .filter(({ kind, path }) => kind !== 'docs' && !/(^|\/)\.\w+ignore$/.test(path))
    .flatMap((item) => {
      const names = new Set([...item.addedLines, ...item.removedLines].join('\n').match(FILE_NAME));
      return [...names].flatMap((name): Tie[] => {
        const [asset, rival] = byName.get(name) ?? [];
        return asset && !rival && name.includes('.') ? [[item, asset]] : [];
      });
    });
}

/** Files that went from one folder to another, each keeping its place below. */
function moves(items: Item[]): Tie[] {
  const byMove = groupBy(items, ({ path, from }) => {
    if (from === undefined) return [];
    const [origin, target] = [from.split('/'), path.split('/')];
    while (origin.length > 0 && origin.at(-1) === target.at(-1)) {
      origin.pop();
      target.pop();
    }
    return [`${origin.join('/')}\0${target.join('/')}`];
  });
  return [...byMove.values()].flatMap(tied);
}

/** Where a file and a folder take each other's place, staging the one removes the other. */
function swaps(items: Item[]): Tie[] {
  const byPath = groupBy(items, pathsOf);
  return items.flatMap((item) =>
    tied([
      item,
      ...pathsOf(item)
        .flatMap(foldersAbove)
        .flatMap((above) => byPath.get(above) ?? []),
    ]),
  );
}
