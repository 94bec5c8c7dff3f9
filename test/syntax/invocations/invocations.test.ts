import { describe, expect, it } from 'vitest';
import { invocationsOf, readShellLine } from '../../../scripts/syntax/invocations/index.ts';
import { UNKNOWN } from '../../../scripts/syntax/invocations/invocation.ts';

const read = (command: string, includeRemote = false) =>
  invocationsOf(command, { cwd: '/p', home: '/h', repositoryRoot: () => '/p', includeRemote });

/** Each sample calls a program named `x`. */
const callsOfX = (command: string) => read(command).filter(({ program }) => program === 'x');
const x = (command: string) => callsOfX(command)[0];

it.each([
  [`x a 'b c' "d" e\\ f "" $'g\\n'`, ['a', 'b c', 'd', 'e f', '', 'g\n']],
  ['x ~ ~/a "~" of=~/b $HOME ${PWD}/c', ['/h', '/h/a', '~', 'of=/h/b', '/h', '/p/c']],
  ['x {a,b{1,2}}.c {3..1} {} "{a,b}"', ['a.c', 'b1.c', 'b2.c', '3', '2', '1', '{}', '{a,b}']],
  ['A="a b"; E=; x $A "$A" $E', ['a', 'b', 'a b']],
  ['A=a; A+=b; A=c x $A', ['ab']],
  ['A=(a "b c"); x "${A[@]}" ${A[0]}', ['a', 'b c', 'a']],
  ['x ${A:-d} a$B$(date)', ['d', `a${UNKNOWN}${UNKNOWN}`]],
  ['x "$(cat <<-E\n\thi $HOME \\$A\n\tE\n)"', ['hi /h $A']],
  ['cd a; x $(pwd) $(git rev-parse --show-toplevel)', ['/p/a', '/p']],
  ['(A=a); x $A', [UNKNOWN]],
  ['if t; then A=a; else A=b; fi; x $A', [UNKNOWN]],
  ['f() { shift; x "$@"; }; f a "b c"', ['b c']],
  ["A=a; export B=b; sh -c 'x $A $B $1' sh c", [UNKNOWN, 'b', 'c']],
  ['echo a b | xargs -n9 x -v', ['-v', 'a', 'b']],
  ['find . -exec x {} b \\; -print', [UNKNOWN, 'b']],
  ['sudo -u me env -u A timeout 5 nice -n 1 x -u', ['-u']],
  ['pnpm --filter web exec x a', ['a']],
])('finds the arguments in %s', (command, args) => {
  expect(x(command)?.args.map(({ text }) => text)).toEqual(args);
});

it('tells a glob from a quoted star', () => {
  const globs = x(`x *.ts '*' \\* "a*"/? a`)?.args.map(({ glob }) => glob);
  expect(globs).toEqual(['*.ts', undefined, undefined, 'a\\*/?', undefined]);
});

it.each([
  ['cd a && cd ../b; x', '/p/b'],
  ['cd; x', '/h'],
  ['(cd a); echo $(cd b); cd c & cd d | y; sh -c "cd e"; x', '/p'],
  ['pushd a; pushd b; popd; x', '/p/a'],
  ['f() { cd a; }; f; eval cd b; x', '/p/a/b'],
  ['cd a || x', '/p'],
  ['env -C a x', '/p/a'],
  ['cd "$A"; x', undefined],
  ['cd "$A"; cd /b; x', '/b'],
  ['if t; then cd a; fi; x', undefined],
  ['find . -execdir x \\;', undefined],
])('finds the folder in %s', (command, cwd) => {
  expect(x(command)).toMatchObject({ cwd });
});

it.each([
  ["x <<'E'\n$A\nE", '$A\n'],
  ['x <<< ~', '/h\n'],
  ['echo -ne "a\\tb" | x', 'a\tb'],
  ["printf '%s;' a b | cat | tee f | sudo x", 'a;b;'],
  ['{ echo a; echo b >&2; echo c; } | x', 'a\nc\n'],
  ['x < <(echo a)', 'a\n'],
  ['echo a | x < file', undefined],
  ['cat file | x', undefined],
])('finds the input in %s', (command, stdin) => {
  expect(x(command)).toMatchObject({ stdin });
});

it('finds the environment, the wrappers and the supplier', () => {
  expect(x('export A=a; B=b; ls | C=c xargs env D=d /bin/x')).toMatchObject({
    via: ['xargs', 'env'],
    supplier: { by: 'xargs', source: { program: 'ls' } },
  });
  expect(x('export A=a; B=b; C=c env D=d x')?.env).toEqual({ A: 'a', C: 'c', D: 'd' });
});

it('tells the redirections that write a file', () => {
  const redirects = x('{ x < a 2>&1 >> b; } &> c')?.redirects ?? [];
  expect(redirects.filter(({ writes }) => writes).map(({ target }) => target.text)).toEqual([
    'c',
    'b',
  ]);
});

it('lists what runs elsewhere only on request', () => {
  expect(x('docker exec -u me db x')).toBeUndefined();
  expect(read('ssh host x', true).at(-1)).toMatchObject({ program: 'x', remote: true });
});

it.each(['', '# x', 'f() { x; }', 'command -v x', 'echo "x', 'sh script x', 'constructor x'])(
  'finds no call in %j',
  (command) => {
    expect(callsOfX(command)).toEqual([]);
  },
);

describe('reaches the end of', () => {
  const list = '{1..30}';
  it.each([
    ['a fork bomb', 'f() { f | f & }; f'],
    ['nested loops', `${`for a in ${list}; do `.repeat(9)}y${'; done'.repeat(9)}`],
    ['a value that doubles', `a=a; ${'a=$a$a; '.repeat(60)}y`],
    ['multiplied braces', `y ${'{a,b}'.repeat(60)}`],
    ['a chain of wrappers', `${'sudo '.repeat(500)}y`],
    ['a script that runs itself', "a='eval $a'; eval $a"],
    ['deep substitutions', `${'y $('.repeat(150)}y${')'.repeat(150)}`],
    ['a huge here-document', `cat > f <<E\n${'a line\n'.repeat(300_000)}E\ny`],
  ])('%s', (_, command) => {
    expect(callsOfX(`${command}; x`)).toHaveLength(1);
  });
});

it.each([
  ['too many characters', `x "${'a'.repeat(300_000)}"`, true],
  ['too many commands', 'x;'.repeat(30_000), true],
  ['too many arguments', `x${' a'.repeat(2_001)}`, true],
  ['too many wrappers', `${'sudo '.repeat(40)}x`, true],
  ['a long loop', 'for a in {1..99}; do x $a; done', false],
  ['a long here-document', `cat > f <<E\n${'a line\n'.repeat(20_000)}E`, false],
])('tells whether it left a part unread, given %s', (_, command, isCutShort) => {
  expect(readShellLine(command, { cwd: '/p', home: '/h' }).isCutShort).toBe(isCutShort);
});
