import { maskFor } from '../../secrets/mask.ts';
import { quote } from '../../syntax/phrases.ts';
import { printable } from '../../syntax/terminal.ts';
import type { ConfiguredCommand } from '../../workspace/config/settings.ts';

/** The command says nothing about the code, for better or worse. */
type NoVerdict = { result: 'untrusted' } | { result: 'timed-out' | 'not-started'; why: string };

export type Outcome =
  { result: 'passed' } | { result: 'failed'; exitCode: number; digest: string } | NoVerdict;

/** One text for every command, so that a conversation hears it once. */
const UNTRUSTED =
  "claire did not run this project's commands, because they are new or have changed. Run `claire trust` to read and approve them.";

/** One line for the user. */
export function noticeFor(command: ConfiguredCommand, outcome: NoVerdict): string {
  if (outcome.result === 'untrusted') return UNTRUSTED;
  const why = printable(outcome.why).replace(/\.$/, '');
  return outcome.result === 'timed-out'
    ? `${labelOf(command)} timed out, so it neither passed nor failed: ${why}. Make it quicker, or change "timeout" in claire.yaml.`
    : `${labelOf(command)} could not start, so it neither passed nor failed: ${why}. Install what it needs, or correct it in claire.yaml.`;
}

/** The name in quotes. Without a name of its own it is the command, which may hold a credential. */
export function labelOf({ name }: ConfiguredCommand): string {
  return printable(quote(maskFor([])(name)));
}
