// The ways to commit or push without the repository's git hooks.
import { gitCallOf, type GitCall } from '../syntax/invocations/git-call.ts';
import type { Invocation } from '../syntax/invocations/invocation.ts';
import { readOptions } from '../syntax/invocations/options.ts';
import { isSwitchedOn, readCommitOptions } from './git-commit.ts';
import type { Objection, Policy } from './policy.ts';

const RUN_HOOKS = ['commit', 'push', 'merge', 'pull', 'rebase', 'am', 'cherry-pick', 'revert'];
const HOOK_MANAGERS = ['husky', 'lefthook', 'pre-commit', 'prek'];
const HOOKS_PATH = 'core.hookspath';

const [OFF, ON, ANY] = [/^(?:0|false)$/, /^(?:1|true)$/, /./];
/** The variables that hook managers heed, and the values that switch hooks off. */
const SWITCHES = Object.entries({
  HUSKY: OFF,
  HUSKY_SKIP_HOOKS: ON,
  LEFTHOOK: OFF,
  LEFTHOOK_EXCLUDE: ANY,
  OVERCOMMIT_DISABLE: ON,
  PREK_SKIP: ANY,
  SKIP: ANY,
  SKIP_SIMPLE_GIT_HOOKS: ON,
});

export const gitHooks: Policy = ({ invocations }, settings) => {
  if (!settings.gitHooks) return [];
  return invocations.flatMap((invocation): Objection[] => {
    const bypass = bypassIn(invocation);
    if (bypass === undefined) return [];
    const reason = `${bypass} keeps this repository's git hooks from running. Leave it out, and mend what a hook reports. If a hook fails for a reason outside your change, tell the user.`;
    return [{ rule: 'git-hooks', stance: 'deny', reason }];
  });
};

function bypassIn(invocation: Invocation): string | undefined {
  const { program, args, env } = invocation;
  if (HOOK_MANAGERS.includes(program) && args[0]?.text === 'uninstall')
    return `\`${program} uninstall\``;
  const git = gitCallOf(invocation);
  if (git?.subcommand === 'config' && clearsHooksPath(git)) return 'Clearing `core.hooksPath`';
  if (!git || !RUN_HOOKS.includes(git.subcommand)) return undefined;

  if (skipsVerification(git))
    return `\`--no-verify\`${git.subcommand === 'commit' ? ', or `-n`,' : ''}`;
  if (git.config.has(HOOKS_PATH) || setsHooksPath(env)) return 'Overriding `core.hooksPath`';
  const [name] = SWITCHES.find(([name, off]) => off.test(env[name] ?? '')) ?? [];
  return name && `Setting \`${name}\``;
}

function skipsVerification({ subcommand, args }: GitCall): boolean {
  const options =
    subcommand === 'commit'
      ? readCommitOptions(args)
      : readOptions(args, {
          valued: '-m -F -o -x -s -X --message --push-option --exec',
          long: '--no-verify --no-verbose',
        });
  // To push, `-n` means a dry run, and to merge, no summary.
  const names = ['--no-verify', ...(['commit', 'am'].includes(subcommand) ? ['-n'] : [])];
  return isSwitchedOn(options, names, '--verify') && !options.has('--dry-run');
}

function setsHooksPath(env: Record<string, string>): boolean {
  return Object.entries(env).some(
    ([name, value]) =>
      /^GIT_CONFIG_(?:KEY_\d+|PARAMETERS)$/.test(name) && value.toLowerCase().includes(HOOKS_PATH),
  );
}

/** Pointing it at a folder is how hooks are installed, and passes. */
function clearsHooksPath({ args }: GitCall): boolean {
  const words = args.map(({ text }) => text.toLowerCase());
  const at = words.indexOf(HOOKS_PATH);
  if (at === -1) return false;
  const value = words[at + 1];
  if (value === undefined) return words.some((word) => /^(?:--)?unset(?:-all)?$/.test(word));
  return ['', '/dev/null', 'nul'].includes(value);
}
