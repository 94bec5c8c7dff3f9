import { expect, test } from 'vitest';
import { scriptCall, shellCall } from '../../scripts/syntax/script-call.ts';

const wordsOf = (line: string) => line.split(' ').map((value) => ({ value }));

test.for<[string, string | undefined]>([
  ['./a.sh x', './a.sh'],
  ['python3 -u a.py', 'a.py'],
  ['env A=1 timeout 5 bash -e a.sh', 'a.sh'],
  ['uv run --with rich a.py', 'a.py'],
  ['python3 -m json.tool', undefined],
  ['bun run lint', undefined],
  ['npx @scope/tool', undefined],
  ['jq . a.json', undefined],
])('the script of "%s"', ([line, script]) => {
  expect(scriptCall(wordsOf(line))?.script.value).toBe(script);
});

test('a flag after the script belongs to the script', () => {
  expect(shellCall(wordsOf('bash -lc ls'))?.code.value).toBe('ls');
  expect(shellCall(wordsOf('bash a.sh -c ls'))).toBeUndefined();
});
