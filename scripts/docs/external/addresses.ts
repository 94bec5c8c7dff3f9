// Keeps a stranger's docs from aiming claire at this machine or at the network around it.
import { lookup, promises as dns } from 'node:dns';
import { BlockList, isIP, type LookupFunction } from 'node:net';

export class LocalAddress extends Error {}

const LOCAL_RANGES = [
  ...['0.0.0.0/8', '10.0.0.0/8', '100.64.0.0/10', '127.0.0.0/8', '169.254.0.0/16'],
  ...['172.16.0.0/12', '192.0.0.0/24', '192.168.0.0/16', '198.18.0.0/15', '224.0.0.0/3'],
  ...['::/96', '64:ff9b:1::/48', 'fc00::/7', 'fe80::/9', 'ff00::/8'],
];
const LOCAL_NAME = /^[^.]*$|\.(localhost|local|localdomain|internal|lan|home\.arpa)$/;

const localRanges = new BlockList();
for (const range of LOCAL_RANGES) {
  const [address = '', bits] = range.split('/');
  localRanges.addSubnet(address, Number(bits), familyOf(address));
}

/** Judges the name or the address by itself, and asks nobody. */
export function isLocalHost(hostname: string): boolean {
  const host = hostname.replace(/^\[|[\].]$/g, '');
  return isIP(host) ? localRanges.check(host, familyOf(host)) : LOCAL_NAME.test(host);
}

/** A name that cannot be found here may still be known to the proxy. */
export async function leadsToLocalHost({ hostname }: URL): Promise<boolean> {
  if (isLocalHost(hostname)) return true;
  const found = await dns.lookup(hostname, { all: true }).catch(() => []);
  return found.some(({ address }) => isLocalHost(address));
}

/** Checks again while connecting, since a name may give another address the second time. */
export const publicLookup: LookupFunction = (hostname, options, done) => {
  lookup(hostname, options, (error, found, family) => {
    const isLocal =
      !error &&
      [found]
        .flat()
        .some((entry) => isLocalHost(typeof entry === 'string' ? entry : entry.address));
    done(isLocal ? new LocalAddress() : error, found, family);
  });
};

function familyOf(address: string): 'ipv4' | 'ipv6' {
  return isIP(address) === 6 ? 'ipv6' : 'ipv4';
}
