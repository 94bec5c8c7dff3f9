/** What npm, Python and Cargo agree on. Each spells a prerelease in its own way. */
export interface Version {
  written: string;
  numbers: number[];
  isPrerelease: boolean;
}

/** For use inside other patterns. */
export const VERSION = String.raw`\d{1,9}(?:\.\d{1,9}){1,3}(?:[-.]?[a-z][a-z\d]{0,20}(?:\.\d{1,9})?)?`;

/** Undefined for anything else, such as "1.x" or a template's variable. */
export function parseVersion(written: string): Version | undefined {
  const [, release, rest = ''] = /^v?(\d+(?:\.\d+){1,3})(.*)$/.exec(written) ?? [];
  if (release === undefined || /^\.[x*]/i.test(rest)) return undefined;
  return { written, numbers: release.split('.').map(Number), isPrerelease: /^[^+]/.test(rest) };
}

/** By the numbers alone, so that a release equals its prereleases. Negative when `a` is older. */
export function compareVersions(a: Version, b: Version): number {
  const gaps = [0, 1, 2, 3].map((place) => (a.numbers[place] ?? 0) - (b.numbers[place] ?? 0));
  return gaps.find((gap) => gap !== 0) ?? 0;
}
