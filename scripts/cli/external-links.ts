// The flags and the notices of `check-docs --external`.
import { webUrlsIn, type DocsRequest } from '../docs/check.ts';
import type { Verdict, Verdicts } from '../docs/external/web-links.ts';
import { count } from '../syntax/phrases.ts';
import { UserError } from '../workspace/user-error.ts';
import type { FlagValues } from './command.ts';
import { showStep } from './progress.ts';

export const EXTERNAL_FLAGS = {
  external: { type: 'boolean', help: 'Check links to the web too. This uses the network.' },
  'allow-host': {
    type: 'list',
    value: 'host[:port]',
    help: 'With --external, also ask this local or private host.',
  },
} as const;

const HOST = /^([\w.-]+|\[[\da-f:]+\])(:\d+)?$/i;

export async function visitIfAsked(
  request: DocsRequest,
  { external, 'allow-host': allowedHosts }: FlagValues<typeof EXTERNAL_FLAGS>,
): Promise<Verdicts | undefined> {
  if (!external && allowedHosts.length > 0) throw new UserError('--allow-host needs --external.');
  if (!allowedHosts.every((host) => HOST.test(host)))
    throw new UserError('--allow-host takes a host such as localhost or localhost:3000.');
  if (!external) return undefined;
  const { visit } = await import('../docs/external/visit.ts');
  return visit(webUrlsIn(request), { env: process.env, allowedHosts }, (done, total) =>
    showStep(`Checked ${done} of ${count(total, 'URL')}`),
  );
}

/** A clean report must not pass for proof of links that were never reached. */
export function externalNotices(verdicts: Verdicts | undefined): string[] {
  const states = [...(verdicts?.values() ?? [])].map(({ state }) => state);
  const notice = (state: Verdict['state'], words: string): string[] => {
    const number = states.filter((other) => other === state).length;
    return number > 0 ? [`${count(number, 'URL')} of ${states.length} ${words}`] : [];
  };
  return [
    ...notice('unverified', 'gave no clear answer. --suggestions lists the links.'),
    ...notice(
      'local',
      'led to this machine or its network. To check such a link, add --allow-host <host>.',
    ),
  ];
}
