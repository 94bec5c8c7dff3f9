// A plugin may load in the copy only because its faulty part was left behind.
import type { Finding } from '../audit/finding.ts';
import { loadPlugin } from '../workspace/discovery/plugin.ts';
import type { Disk } from '../workspace/disk.ts';
import type { Start } from '../workspace/loading/sources.ts';
import { hasWithheldKeys } from './inert-content.ts';
import type { Sighting } from './sightings.ts';

/** Takes back what was seen of a plugin that the audit rejects for such a part. */
export function withoutBlindSpots(
  sightings: Sighting[],
  { disk, plugins }: Start,
  findings: Finding[],
): Sighting[] {
  const doubted = plugins.flatMap((root) => nameIfDoubted(root, disk, findings) ?? []);
  const isDoubted = ({ loaded, predicted: { kind, name = '' } }: Sighting): boolean =>
    loaded === true &&
    doubted.some((plugin) => (kind === 'plugin' ? name === plugin : name.startsWith(`${plugin}:`)));
  return sightings.map((sighting) =>
    isDoubted(sighting) ? { ...sighting, loaded: undefined, listing: undefined } : sighting,
  );
}

function nameIfDoubted(root: string, disk: Disk, findings: Finding[]): string | undefined {
  const { plugin, hookFiles } = loadPlugin(root, disk);
  const manifest = plugin?.manifest?.file.path;
  const withheld = hookFiles.map(({ file }) => file.path);
  if (manifest !== undefined && hasWithheldKeys(disk, manifest)) withheld.push(manifest);
  const isRejected = findings.some(
    ({ path, loses }) => loses === 'everything' && withheld.includes(path),
  );
  return isRejected ? plugin?.name : undefined;
}
