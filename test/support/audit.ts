import { chmodSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { audit } from '../../scripts/audit/audit.ts';
import type { Change } from '../../scripts/audit/fix.ts';
import { applyEdits } from '../../scripts/syntax/edit.ts';
import { encode } from '../../scripts/syntax/encoding.ts';
import { portablePath } from '../../scripts/workspace/paths.ts';
import type { Layout } from './layout.ts';

/** Audits a layout, and gives each finding its `file:line`. A rule that throws fails the test. */
export function auditLayout({ root, userFolder }: Layout) {
  const { findings, failures } = audit({ targets: [root], userFolder, includeUser: true });
  if (failures[0]) throw failures[0].error;
  return findings.map((finding) => ({
    ...finding,
    at: `${portablePath(root, finding.path)}:${finding.line}`,
  }));
}

/** Applies the rule's fixes, unsafe ones too, and says whether there was any. */
export function fixLayout(layout: Layout, rule: string) {
  const nextFix = () =>
    auditLayout(layout).find((finding) => finding.rule === rule && finding.fix)?.fix;
  let applied = 0;
  for (let fix = nextFix(); fix && applied < 10; fix = nextFix(), applied++) apply(fix.change);
  return applied > 0;
}

function apply(change: Change) {
  if (change.kind === 'make-executable') {
    chmodSync(change.path, 0o755);
  } else if (change.kind === 'move') {
    mkdirSync(dirname(change.to), { recursive: true });
    renameSync(change.path, change.to);
  } else if (change.kind === 'save-as-utf8') {
    writeFileSync(change.file.path, change.file.text);
  } else {
    const text = applyEdits(change.file.text, change.edits);
    writeFileSync(change.file.path, encode({ ...change.file, text }));
  }
}
