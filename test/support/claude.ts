import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Probe, Sign } from '../../scripts/dev/cases.ts';
import { claudeBinary } from '../../scripts/dev/claude-binary.ts';
import { runSession, type Session } from '../../scripts/host/offline/session.ts';
import type { Layout } from './layout.ts';

/** Runs a scripted session in the layout's project, with that folder trusted. */
export function runProbe(probe: Omit<Probe, 'works'>, { project, home, userFolder, root }: Layout) {
  const trust = { projects: { [project]: { hasTrustDialogAccepted: true } } };
  writeFileSync(join(home, '.claude.json'), JSON.stringify(trust));
  const filled = JSON.stringify(probe)
    .replaceAll('{{project}}', project)
    .replaceAll('{{root}}', root)
    .replaceAll('{{home}}', home);
  const { env, args = [], ...script } = JSON.parse(filled) as Probe;
  const plugin = root === project || root === userFolder ? [] : ['--plugin-dir', root];
  return runSession(
    { binary: claudeBinary(), cwd: project, home, env },
    { ...script, args: [...plugin, ...args] },
  );
}

/** The signs of working that the real Claude Code does not show. */
export async function missingSigns(probe: Probe, layout: Layout) {
  const session = await runProbe(probe, layout);
  // A run that was killed shows no sign, and must not pass for a broken set-up.
  if (session.exitCode === null) throw new Error(`Claude Code did not finish: ${session.stderr}`);
  return [probe.works].flat().filter((sign) => !shows(session, sign, layout.project));
}

function shows({ init, requests }: Session, sign: Sign, project: string) {
  if ('init' in sign) {
    const loaded = (init?.[sign.init] ?? []) as (string | { name: string })[];
    return loaded.some((item) => (typeof item === 'string' ? item : item.name) === sign.has);
  }
  if ('sent' in sign) return new RegExp(sign.sent).test(JSON.stringify(requests));
  if ('exists' in sign) return existsSync(join(project, sign.exists));
  // An absence proves nothing unless the conversation took place.
  if (requests.length === 0) return false;
  if ('notSent' in sign) return !new RegExp(sign.notSent).test(JSON.stringify(requests));
  if ('missing' in sign) return !existsSync(join(project, sign.missing));
  return requests.length <= sign.maxRequests;
}
