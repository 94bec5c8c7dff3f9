import { expect, test } from 'vitest';
import { detaches, intentOf } from '../../../scripts/gate/changes/shell/intent.ts';

const CWD = '/no-such-project';

test.each([
  'ls -la && cat a.ts | grep -n x | sort | uniq -c',
  'git -C src status 2>/dev/null; git log --oneline 2>&1',
  'git add -A && git push',
  'git checkout -b topic',
  "sed -n '1,20p' a.ts",
  'mkdir -p src && chmod +x run.sh',
  'echo "rm a.ts > b.ts"',
])('needs no survey after %s', (command) => {
  expect(intentOf(command, CWD)).toBeUndefined();
});

test.each([
  ['cd src && cat > a.ts <<EOF\nb.ts\nEOF', ['src/a.ts']],
  ["sed -Ei 's/a/b/' a.ts b.ts", ['a.ts', 'b.ts']],
  ['for f in a b; do echo x | tee -a $f.ts; done', ['a.ts', 'b.ts']],
  ['mv a.ts lib; touch b.ts', ['a.ts', 'lib', 'b.ts']],
])('knows all that %s writes', (command, names) => {
  const targets = names.map((name) => `${CWD}/${name}`);
  expect(intentOf(command, CWD)).toMatchObject({ targets, writesOnlyTargets: true });
});

test.each([
  'npm test',
  './test',
  '$TOOL',
  'echo $(make)',
  'echo x > "$OUT"',
  'rm *.ts',
  'cp -t lib a.ts',
  'sort -o a.ts a.ts',
  'uniq a.ts b.ts',
  "sed -i.bak 's/a/b/' a.ts",
  "sed -i '' 's/a/b/' a.ts",
  "sed -n '1w b.ts' a.ts",
  'find . -name x -delete',
  'git diff --output=a.patch',
  'git commit -m x',
  'git apply a.patch',
])('lets %s write anything', (command) => {
  expect(intentOf(command, CWD)).toMatchObject({ writesOnlyTargets: false, broughtIn: 'none' });
});

test.each([
  ['git -C lib pull --rebase', 'all'],
  ['gh pr checkout 1', 'all'],
  ['git checkout -b topic origin/topic', 'all'],
  ['git stash pop && npm test', 'all'],
  ['git pull && npm run format', 'clean'],
  ['git pull && npm run format && git commit -am x', 'none'],
])('after %s, git has brought in: %s', (command, broughtIn) => {
  expect(intentOf(command, CWD)).toMatchObject({ broughtIn });
});

test.each([
  ['(sleep 1; make) & echo started', true],
  ['make 2>&1 && curl "localhost/?a=1&b=2"', false],
])('%s leaves something running: %s', (command, expected) => {
  expect(detaches(command)).toBe(expected);
});
