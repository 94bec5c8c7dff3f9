import { describe, expect, it } from 'vitest';
import { guardedProject } from '../support/guarded-project.ts';

const { run } = guardedProject({ good: 'fix: mend it\n', bad: 'Mended\n', 'sub/note': 'Mended\n' });

describe('commitMessages', () => {
  const guard = { commitMessages: 'conventional' } as const;

  it.each([
    'git commit -m Mended',
    'git add . && git commit -am "Mended it"',
    'git commit -mMended',
    'git commit --message=Mended',
    'git commit --mess Mended',
    `git commit -m "fix: mend it" -m "${'word '.repeat(20)}"`,
    'git commit -m Mended -m "$BODY"',
    'git commit -F bad',
    'git -C sub commit --file=note',
    'git commit -F - <<EOF\nMended\nEOF',
    'echo Mended | git commit -F -',
    'git commit -m "$(cat <<\'EOF\'\nMended it\n\nBecause.\nEOF\n)"',
    'echo Mended > good && git commit -F good',
    'git commit -m "# A hint" -m "fix: mend it"',
  ])('denies %j', async (command) => {
    expect(await run(command, guard)).toMatchObject([{ rule: 'commit-messages', stance: 'deny' }]);
  });

  it.each([
    'git commit -am "fix(api): mend it" -m "Because."',
    'git commit -m "feat!: drop v1" -m "BREAKING CHANGE: gone"',
    'git commit -m "feat!: drop v1" -m "$FOOTER"',
    "git commit -m \"$(cat <<'EOF'\nfix: don't skip `it`\n\nCo-Authored-By: A <a@localhost>\nEOF\n)\"",
    'git commit -F good',
    'git commit -F missing',
    'echo "fix: mend it" > bad && git commit -F bad',
    'write-message > bad && git commit -F bad',
    'write-message bad && git commit -F bad',
    'git commit --cleanup=strip -m "# A hint" -m "fix: mend it"',
    'git commit -m "$MESSAGE"',
    'git commit -m "$(write-message)"',
    'git commit --amend --no-edit',
    'git commit --squash HEAD -m Notes',
    'git commit -m "Merge branch \'a\'"',
    'git stash push -m Mended; git tag -m Mended v1',
    'echo "git commit -m Mended"',
  ])('passes %j', async (command) => expect(await run(command, guard)).toEqual([]));

  it.each([
    ['Signed-off-by', '', 1],
    ['Signed-off-by', '-s', 0],
    ['Signed-off-by', '-s --no-signoff', 1],
    ['Signed-off-by', '-m "Signed-off-by: A"', 0],
    ['Refs', '-s', 1],
    ['Refs:', '--trailer refs=12', 0],
    ['Refs', '--trailer "$TRAILER"', 0],
  ])('wanting %s, %j meets %i objections', async (trailer, flags, count) => {
    const commitMessages = { conventional: false, trailer };
    expect(await run(`git commit -m Any ${flags}`, { commitMessages })).toHaveLength(count);
  });

  it("suggests flags that pass, and takes the project's types with both files' trailers", async () => {
    const project = { commitMessages: { types: ['wip'], trailer: 'Refs' } };
    const user = { commitMessages: { types: ['fix'], trailer: 'Signed-off-by' } };
    const [objection] = await run('git commit -m "wip: try"', project, user);
    const suggested = /`(git commit .*)`/.exec(objection?.reason ?? '')?.[1];
    expect(suggested).toBe('git commit -s --trailer "Refs: ..."');
    expect(await run(`${suggested ?? ''} -m "wip: try"`, project, user)).toEqual([]);
  });
});

describe('gitHooks', () => {
  const guard = { gitHooks: true };

  it.each([
    'git commit --no-verify -m a',
    'git commit -m a --no-verif',
    'git commit -anm a',
    'git -C sub push origin main --no-verify',
    'git merge --no-verify topic',
    'git rebase --no-verify main',
    'git -c core.hooksPath=/dev/null commit -m a',
    'GIT_CONFIG_COUNT=1 GIT_CONFIG_KEY_0=core.hooksPath GIT_CONFIG_VALUE_0= git push',
    'HUSKY=0 git commit -m a',
    'export LEFTHOOK=0; git push',
    'env SKIP=lint git commit -m a',
    'git config core.hooksPath /dev/null',
    'git config --unset core.hooksPath',
    'npx lefthook uninstall',
  ])('denies %j', async (command) => {
    expect(await run(command, guard)).toMatchObject([{ rule: 'git-hooks', stance: 'deny' }]);
  });

  it.each([
    'git commit -m --no-verify',
    'git commit -m "why -n is bad" -- -n',
    'git commit -uno -mnothing',
    'git commit --no-verify --verify',
    'git push -n',
    'git merge -n --no-verify-signatures topic',
    'git cherry-pick -n HEAD',
    'git log -n 3 --grep=--no-verify',
    'HUSKY=0 npm ci && git commit -m a',
    'HUSKY=1 git commit -m a',
    'git config core.hooksPath .githooks',
    'git config --get core.hooksPath',
    'cargo publish --no-verify',
  ])('passes %j', async (command) => expect(await run(command, guard)).toEqual([]));
});
