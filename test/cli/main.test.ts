import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { claire, inProject } from '../support/cli.ts';

const run = (...args: string[]) => inProject({}, (layout) => claire(layout, ...args));

test('--version names the release', async () => {
  expect((await run('--version')).stdout).toContain(`claire ${version},`);
});

test.for([
  [['audti'], 'Did you mean "audit"?'],
  [['audit', '--fromat', 'json'], 'Did you mean --format?'],
  [['audit', '--format', 'xml'], '--format takes "text"'],
  [['audit', '--user=yes'], '--user takes no value.'],
  [['audit', 'nowhere'], 'nowhere does not exist.'],
  [['explain', 'json-sintax'], 'Did you mean "json-syntax"?'],
  [['explain', 'json-syntax', 'more'], '"more" is one argument too many.'],
] as const)('%j cannot run, and says why in one line', async ([args, cause]) => {
  const { status, stdout, stderr } = await run(...args);
  expect(stderr).toContain(cause);
  expect(stderr).toMatch(/^claire: .*\n$/);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
});

test("explain knows a checklist's codes", async () => {
  expect((await run('explain', 'B1')).stdout).toMatch(/^skill-extra-docs /);
});

test('explain gives the reason, a wrong example and a right one', async () => {
  const { stdout } = await run('explain', 'json-syntax');
  expect(stdout).toMatch(/^json-syntax \(error\).*strictly.*Wrong: .*",\n\s+\].*Right: /s);
});
