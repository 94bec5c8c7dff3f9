import { expect, test } from 'vitest';
import { inProject } from '../support/cli.ts';
import { claireInProcess } from '../support/in-process.ts';

const route = (line: string) =>
  inProject({}, (layout) => claireInProcess(layout, 'route', ...line.split(' ')));

test.for([
  ['--content prohibition --enforce yes', /^Best fit: permission rule.*Runner-up: hook.*Why not/s],
  ['--trigger event --content procedure', /: hook.*claire hooks list.*claire.yaml.*hook-patterns/s],
  ['--trigger event --enforce yes', /^A close call.*hook.*Trade-off.*deny.*Trade-off.*--content/s],
  ['--audience team', /^Too little.*--enforce yes\|no/s],
] as const)('route %s', async ([line, output]) => {
  const { status, stdout } = await route(line);
  expect(stdout).toMatch(output);
  expect(status).toBe(0);
});

test('as JSON, for a plugin', async () => {
  const { stdout } = await route('--trigger user --content procedure --plugin --format json');
  expect(JSON.parse(stdout)).toMatchObject({
    version: 1,
    winner: { kind: 'command', destination: 'commands/<name>.md' },
  });
});

test('an unknown answer lists the choices', async () => {
  expect(await route('--enforce maybe')).toMatchObject({
    status: 2,
    stderr: 'claire: --enforce takes "yes" or "no".\n',
  });
});
