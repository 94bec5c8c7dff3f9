import { delimiter, dirname } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { claire, inProject } from '../../support/cli.ts';
import { runRecipe, standIn, startWebhook } from '../../support/recipe-scripts.ts';

describe('desktop-notification', () => {
  const message = `-u "it's" $(quoted) & \`more\``;
  const input = { hook_event_name: 'Notification', message };
  const notify = (platform: string, program: string, env = {}) =>
    inProject({}, async (layout) => {
      const { folder, call } = standIn(layout, program);
      const edit = (script: string) => script.replaceAll('process.platform', `'${platform}'`);
      await runRecipe(layout, 'desktop-notification', input, {
        edit,
        env: { ...env, PATH: folder },
      });
      return call();
    });

  test.each([
    ['linux', 'notify-send'],
    ['darwin', 'osascript'],
  ])('on %s the text is an argument of its own', async (platform, program) => {
    const { args } = await notify(platform, program);
    expect(args.slice(-3)).toEqual(['--', 'Claude Code: project', message]);
    expect(args.slice(0, -1).join()).not.toContain('quoted');
  });

  test.each([
    ['win32', {}],
    ['linux', { WSL_DISTRO_NAME: 'Ubuntu' }],
  ])('on %s %j the text reaches PowerShell in a variable', async (platform, variables) => {
    const { args, env } = await notify(platform, 'powershell.exe', variables);
    expect(env.NOTIFY_MESSAGE).toBe(message);
    expect(args.join()).not.toContain('quoted');
  });

  // A headless Claude Code raises no Notification.
  test('once added, it answers a request for permission', () =>
    inProject({}, (layout) => {
      const { folder, call } = standIn(
        layout,
        process.platform === 'darwin' ? 'osascript' : 'notify-send',
      );
      vi.stubEnv('PATH', [folder, dirname(process.execPath)].join(delimiter));
      onTestFinished(() => void vi.unstubAllEnvs());
      claire(layout, 'hooks', 'add', 'desktop-notification', '--yes');
      claire(layout, 'hooks', 'try', 'Notification', '--set', 'message=May I?');
      expect(call().args.at(-1)).toBe('May I?');
    }));

  test('without a notifier it rings the bell', () =>
    inProject({}, async (layout) => {
      const env = { PATH: layout.home };
      const { stdout } = await runRecipe(layout, 'desktop-notification', input, { env });
      expect(JSON.parse(stdout)).toEqual({ terminalSequence: '\u0007' });
    }));
});

describe('webhook', () => {
  const post = (url: string, input: object) =>
    inProject({}, (layout) =>
      runRecipe(layout, 'webhook', input, { env: { CLAUDE_WEBHOOK_URL: url } }),
    );
  const stop = { hook_event_name: 'Stop', last_assistant_message: 'Private' };

  test('posts notices without mentions, and a stop once the agents are done', async () => {
    const { url, bodies } = await startWebhook();
    await post(url, { hook_event_name: 'Notification', message: 'Ask <!channel>' });
    await post(url, { ...stop, background_tasks: [{ type: 'subagent', status: 'running' }] });
    await post(url, stop);
    expect(bodies).toEqual([
      { text: 'project: Ask ‹!channel›' },
      { text: 'project: Claude has finished' },
    ]);
  });

  test('a failure does not block, and does not show the URL', async () => {
    const { url } = await startWebhook(404);
    for (const [address, problem] of [
      [url, 'answered 404'],
      [url.replace('//', '//me:word@'), 'request failed'],
      ['private-path', 'not an http(s) URL'],
    ] as const) {
      const { status, stderr } = await post(address, stop);
      expect(status).toBe(1);
      expect(stderr).toContain(problem);
      expect(stderr).not.toContain('private-path');
    }
  });

  test('is silent without a URL', async () => {
    expect(await post('', stop)).toEqual({ status: 0, stdout: '', stderr: '' });
  });
});
