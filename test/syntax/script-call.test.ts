import { expect, test } from 'vitest';
import { scriptCall, shellCall } from '../../scripts/syntax/script-call.ts';

const wordsOf = (line: string) => line.split(' ').map((value) => ({ value }));

test.for<[string, string | undefined]>([
  ['./a.sh x', './a.sh'],
  ['python3 -u a.py', 'a.py'],
  ['env A=1 timeout 5 bash -e a.sh', 'a.sh'],
  ['uv run --with rich a.py', 'a.py'],
  ['pnpm exec tsx a.ts', 'a.ts'],
  ['mise exec node@22 -- node a.js', 'a.js'],
  ['bundle exec ruby a.rb', 'a.rb'],
  ['nice -n 5 ./a.sh', './a.sh'],
  ['pwsh -NoProfile -File a.ps1', 'a.ps1'],
  ['powershell.exe -ExecutionPolicy Bypass -File a.ps1', 'a.ps1'],
  ['pnpm exec ./a.sh', './a.sh'],
  ['yarn tsx a.ts', 'a.ts'],
  ['python.exe a.py', 'a.py'],
  ['py -3 a.py', 'a.py'],
  ['uv run --directory api /srv/a.py', '/srv/a.py'],
  ['uv run --directory api a.py', undefined],
  ['uv run --index-url https://example.com/simple a.py', undefined],
  ['pnpm dlx @scope/tool', undefined],
  ['pwsh -Command Get-Date', undefined],
  ['php -d memory_limit=1G a.php', undefined],
  ['command -v ./a.sh', undefined],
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
