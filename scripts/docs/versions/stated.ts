// The places where a README says which version of its package is current.
import { spanAt, type Span } from '../../syntax/span.ts';
import type { Manifest } from './manifests.ts';
import { compareVersions, parseVersion, VERSION, type Version } from './version.ts';

interface Stated {
  version: Version;
  span: Span;
  /** A range such as Cargo's "1.2" also admits later versions. */
  isRange: boolean;
}

const BADGE = new RegExp(
  String.raw`shields\.io/badge/(?:version|release)-v?(\d[\d.]{2,20})-(?!-)`,
  'dgi',
);
const LABEL = new RegExp(
  String.raw`^[-*> ]{0,6}(?:current|latest) (?:version|release)[*: ]{1,6}v?(${VERSION})`,
  'dgim',
);
const PIN = new RegExp(
  String.raw`(?<![\w@/.-])([\w@/.-]{1,100}?)(@[v^]?|==| = "\^?)(${VERSION})`,
  'dg',
);
/** Words that show a pin to be an illustration, or meant for another release. */
const ON_PURPOSE =
  /\b(specific|particular|exact|pin\w*|old\w*|previous|earlier|legacy|last|example|e\.g|downgrad\w+|upgrad\w+|migrat\w+|since|before|if you)\b/i;
const CONTEXT_LENGTH = 200;

export function versionsStatedIn(text: string, manifests: Manifest[]): Stated[] {
  const claims = [...text.matchAll(BADGE), ...text.matchAll(LABEL)];
  const pins = [...text.matchAll(PIN)].filter(({ index, 0: pin, 1: name, 2: sign = '' }) => {
    const context = text.slice(Math.max(0, index - CONTEXT_LENGTH), index + pin.length + 40);
    const isOwn = (manifest: Manifest): boolean =>
      manifest.name === name && (!sign.includes('"') || manifest.path === 'Cargo.toml');
    return manifests.some(isOwn) && !ON_PURPOSE.test(context);
  });
  // Several badges or labels speak of several things.
  const own = new Set(claims.map((claim) => claim[1])).size === 1 ? claims : [];
  return [
    ...own.flatMap((claim) => statedBy(claim, false)),
    ...pins.flatMap((pin) => statedBy(pin, /["^]/.test(pin[2] ?? ''))),
  ];
}

export function admits({ version, isRange }: Stated, current: Version): boolean {
  const { numbers } = version;
  // A range holds up to its first number that is not zero, and "1.2" stands for each 1.2.x.
  const fixed = isRange ? numbers.findIndex((number) => number > 0) + 1 : numbers.length;
  const agrees = numbers
    .slice(0, fixed)
    .every((number, place) => number === (current.numbers[place] ?? 0));
  return agrees && compareVersions(version, current) <= 0;
}

/** The version is the last group. */
function statedBy(match: RegExpExecArray, isRange: boolean): Stated[] {
  const version = parseVersion(match.at(-1) ?? '');
  const [start = 0] = match.indices?.at(-1) ?? [];
  if (!version || version.isPrerelease) return [];
  return [{ version, span: spanAt(start, version.written.length), isRange }];
}
