import { basename } from 'node:path';
import { headingsOf, type Heading } from '../../links/headings.ts';
import { defineDocRule } from '../../rule.ts';
import { manifestsBeside } from '../../versions/manifests.ts';
import { compareVersions, parseVersion, VERSION, type Version } from '../../versions/version.ts';

interface Release extends Heading {
  version: Version;
}

const MAIN_CHANGELOG = /^(changelog|changes|history)\.\w+$/i;
const RELEASE = new RegExp(String.raw`^(?:version |release )?\[?v?(${VERSION})`, 'i');
const UPCOMING = /\b(unreleased|upcoming|next|tbd|in (progress|development))\b/i;
const DATE = /\b\d{4}-\d\d-\d\d\b/;

export default defineDocRule({
  id: 'doc-version-changelog-stale',
  severity: 'warning',
  summary: 'The newest release in a changelog is not the version in the manifest.',
  reason:
    'Either the version was raised without an entry, or a release was recorded without raising ' +
    'it. Work towards the next release passes: a prerelease, an "Unreleased" section, or an ' +
    'entry that has no date yet.',
  check(page, { report }) {
    const { file } = page;
    if (!MAIN_CHANGELOG.test(basename(file.path))) return;
    const manifests = manifestsBeside(page);
    const headings = headingsOf(file);
    const releases = headings.flatMap(releaseIn);
    // The newest stands first or last. One in between may belong to an older numbering.
    const [newest] = [...releases.slice(0, 1), ...releases.slice(-1)].sort((a, b) =>
      compareVersions(b.version, a.version),
    );
    const [first] = manifests;
    if (!first || !newest) return;

    const above = headings.filter(({ span }) => span.start < newest.span.start);
    const hasUpcoming = above.some(({ text }) => UPCOMING.test(text));
    const listsPatches = releases.some(({ version }) => (version.numbers[2] ?? 0) > 0);
    const fits = (version: Version): boolean => {
      const listed = listsPatches ? version : { ...version, numbers: version.numbers.slice(0, 2) };
      const lead = compareVersions(listed, newest.version);
      if (lead === 0 || version.isPrerelease) return true;
      return lead > 0 ? hasUpcoming : !DATE.test(newest.text) || newest.version.isPrerelease;
    };
    if (manifests.some(({ version }) => fits(version))) return;
    const isBehind = compareVersions(first.version, newest.version) > 0;
    report({
      file,
      at: newest.span,
      message: `The newest release here is ${newest.version.written}, but the version in ${first.path} is ${first.version.written}. ${isBehind ? 'Add its entry.' : 'Raise that version.'}`,
    });
  },
});

function releaseIn(heading: Heading): Release[] {
  const version = parseVersion(RELEASE.exec(heading.text)?.[1] ?? '');
  return version && !UPCOMING.test(heading.text) ? [{ ...heading, version }] : [];
}
