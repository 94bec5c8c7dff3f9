// Shows a desktop notification when Claude Code waits for you: on macOS, Linux, Windows and WSL.
// Where none can be shown, as over SSH, it rings the terminal's bell.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';

const TITLE = 'Claude Code';
const DEFAULT_MESSAGE = 'Claude needs your attention';
const TIMEOUT_MS = 4000;

// Both scripts are constants. The text reaches them as data, so nothing in it can run.
const APPLESCRIPT = `on run argv
  display notification (item 2 of argv) with title (item 1 of argv)
end run`;
const POWERSHELL = [
  "$ErrorActionPreference = 'Stop'",
  '$manager = [Windows.UI.Notifications.ToastNotificationManager, Windows.UI.Notifications, ContentType = WindowsRuntime]',
  "$toast = $manager::GetTemplateContent('ToastText02')",
  "$lines = $toast.GetElementsByTagName('text')",
  '$lines.Item(0).InnerText = $env:NOTIFY_TITLE',
  '$lines.Item(1).InnerText = $env:NOTIFY_MESSAGE',
  // Windows shows toasts only from a registered application. This is PowerShell's own id.
  "$app = '{1AC14E77-02E7-4E5D-B744-2EB1AE5198B7}\\WindowsPowerShell\\v1.0\\powershell.exe'",
  '$manager::CreateToastNotifier($app).Show([Windows.UI.Notifications.ToastNotification]::new($toast))',
].join('; ');

// Windows would otherwise prefer a program of the same name that lies in the project.
process.env.NoDefaultCurrentDirectoryInExePath = '1';

/** The programs to try, in order. */
function notifiers(title, message) {
  const toast = {
    program: 'powershell.exe',
    args: ['-NoProfile', '-NonInteractive', '-Command', POWERSHELL],
    // WSL hands a Windows program only the variables that WSLENV names.
    env: { NOTIFY_TITLE: title, NOTIFY_MESSAGE: message, WSLENV: 'NOTIFY_TITLE:NOTIFY_MESSAGE' },
  };
  if (process.platform === 'win32') return [toast];
  if (process.platform === 'darwin')
    return [{ program: 'osascript', args: ['-e', APPLESCRIPT, '--', title, message] }];
  const linux = { program: 'notify-send', args: ['--', title, message] };
  return process.env.WSL_DISTRO_NAME ? [toast, linux] : [linux];
}

function succeeds({ program, args, env }) {
  const options = { stdio: 'ignore', timeout: TIMEOUT_MS, windowsHide: true };
  return spawnSync(program, args, { ...options, env: { ...process.env, ...env } }).status === 0;
}

function readInput() {
  try {
    return JSON.parse(readFileSync(0, 'utf8')) ?? {};
  } catch {
    return {};
  }
}

const input = readInput();
if (input.hook_event_name) {
  const title = `${TITLE}: ${basename(process.env.CLAUDE_PROJECT_DIR ?? process.cwd())}`;
  const text = typeof input.message === 'string' ? input.message : '';
  const message = text.replace(/\p{Cc}+/gu, ' ').slice(0, 300) || DEFAULT_MESSAGE;
  if (!notifiers(title, message).some(succeeds))
    console.log(JSON.stringify({ terminalSequence: '\u0007' }));
}
