import exampleSyntax from './doc-example-syntax.ts';
import versionChangelogStale from './doc-version-changelog-stale.ts';
import versionManifestsDisagree from './doc-version-manifests-disagree.ts';
import versionReadmeStale from './doc-version-readme-stale.ts';

export default [exampleSyntax, versionManifestsDisagree, versionReadmeStale, versionChangelogStale];
