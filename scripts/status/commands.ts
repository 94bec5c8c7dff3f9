import { findSecrets } from '../secrets/scan.ts';
import type { ConfiguredCommand } from '../workspace/config/settings.ts';
import { isTrusted } from '../workspace/config/trust.ts';

export type ShownCommand = ConfiguredCommand & { trusted: boolean };

export function shownCommand(root: string, command: ConfiguredCommand): ShownCommand {
  const { name, run, timeout, origin } = command;
  return {
    name: masked(name),
    run: masked(run),
    timeout,
    origin,
    trusted: isTrusted(root, command),
  };
}

/** Only a plain token is hidden, or code could pose as a credential to be approved unseen. */
function masked(text: string): string {
  return findSecrets(text).reduce((shown, { span: { start, end } }) => {
    const isToken = /^[\w.+/=@%~:!#*^-]+(?<!\^)$/.test(text.slice(start, end));
    return isToken ? shown.slice(0, start) + '*'.repeat(end - start) + shown.slice(end) : shown;
  }, text);
}
