import claimDoubtful from './doc-claim-doubtful.ts';
import commandMissing from './doc-command-missing.ts';
import exampleSyntax from './doc-example-syntax.ts';
import pathMissing from './doc-path-missing.ts';
import scriptMissing from './doc-script-missing.ts';
import versionChangelogStale from './doc-version-changelog-stale.ts';
import versionManifestsDisagree from './doc-version-manifests-disagree.ts';
import versionReadmeStale from './doc-version-readme-stale.ts';

export default [
  pathMissing,
  scriptMissing,
  claimDoubtful,
  commandMissing,
  exampleSyntax,
  versionManifestsDisagree,
  versionReadmeStale,
  versionChangelogStale,
];
