import { basename } from 'node:path';
import { defineDocRule } from '../../rule.ts';
import { isSamePackage, manifestsBeside } from '../../versions/manifests.ts';
import { compareVersions } from '../../versions/version.ts';

export default defineDocRule({
  id: 'doc-version-manifests-disagree',
  severity: 'warning',
  formats: ['markdown', 'rst'],
  summary: 'Two manifests beside a README give one package different versions.',
  reason:
    'When package.json, pyproject.toml, setup.py, Cargo.toml or plugin.json name the same ' +
    'package, a release has to raise each. Claude Code delivers no update of a plugin whose ' +
    'version stayed the same.',
  check(page, { report }) {
    if (!/^readme\./i.test(basename(page.file.path))) return;
    const manifests = manifestsBeside(page).sort((a, b) => compareVersions(b.version, a.version));
    for (const manifest of manifests) {
      const { file, span, version } = manifest;
      const newest = manifests.find((other) => isSamePackage(other, manifest));
      if (!newest || compareVersions(newest.version, version) === 0) continue;
      report({
        file,
        at: span,
        message: `This says ${version.written}, but ${newest.path} gives the same package the version ${newest.version.written}. Make them agree.`,
      });
    }
  },
});
