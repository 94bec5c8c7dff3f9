// pnpm score [--peers <folder>] [--prove]
// Scores linters on set-ups that were written without sight of claire's rules.
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { filesAsWritten, filesRepaired, loadCases, type Case } from '../../scripts/dev/cases.ts';
import { isWithin } from '../../scripts/workspace/paths.ts';
import { missingSigns } from '../support/claude.ts';
import { withLayout } from '../support/layout.ts';
import { linters, type Linter } from './linters.ts';

const { values } = parseArgs({
  options: { peers: { type: 'string' }, prove: { type: 'boolean' } },
});
const cases = loadCases('test/score/set-ups');

/** Caught: an error or a warning at a faulty file, of a rule that the repair quietens. */
async function judge(linter: Linter, testCase: Case) {
  const working = await withLayout(filesRepaired(testCase), testCase.root, linter);
  const isCaught =
    testCase.repair !== undefined &&
    (await withLayout(filesAsWritten(testCase), testCase.root, (layout) => {
      const broken = linter(layout).filter(({ severity }) => severity !== 'suggestion');
      const faulty = [testCase.at ?? []].flat().map((path) => resolve(layout.root, path));
      return broken.some(
        ({ file = '.', rule }) =>
          faulty.some((path) => isWithin(resolve(layout.root, file), path)) &&
          broken.filter((found) => found.rule === rule).length >
            working.filter((found) => found.rule === rule).length,
      );
    }));
  return { isCaught, isFalseError: working.some(({ severity }) => severity === 'error') };
}

async function score(name: string, linter: Linter) {
  let [caught, falseErrors] = [0, 0];
  for (const testCase of cases) {
    const { isCaught, isFalseError } = await judge(linter, testCase);
    caught += Number(isCaught);
    falseErrors += Number(isFalseError);
    if (name !== 'claire') continue;
    if (testCase.repair && !isCaught) console.log(`missed: ${testCase.title}`);
    if (isFalseError) console.log(`false error: ${testCase.title}`);
  }
  const broken = cases.filter(({ repair }) => repair).length;
  console.log(
    `${name}: caught ${caught} of ${broken}; an error on ${falseErrors} of ${cases.length} working set-ups`,
  );
}

/** Holds each label against the real Claude Code. */
async function prove() {
  for (const testCase of cases) {
    const { probe, root, repair, title } = testCase;
    const works = (files: ReturnType<typeof filesRepaired>) =>
      withLayout(
        files,
        root,
        async (layout) => probe && (await missingSigns(probe, layout)).length === 0,
      );
    if (
      (await works(filesRepaired(testCase))) &&
      !(repair && (await works(filesAsWritten(testCase))))
    )
      continue;
    console.log(`unproven: ${title}`);
    process.exitCode = 1;
  }
}

async function main() {
  if (values.prove) await prove();
  for (const [name, linter] of Object.entries(linters(values.peers))) await score(name, linter);
}

void main();
