import { resolve } from 'node:path';
import { audit } from '../../../audit/audit.ts';
import { contextPage, isContextPage } from '../../../context/html/page.ts';
import type { ContextReport } from '../../../context/report.ts';
import { UserError } from '../../../workspace/user-error.ts';
import {
  ChangeRefused,
  changeTo,
  readNamedToChange,
  writeChange,
} from '../../../workspace/writing/file-change.ts';
import { causeOf, notify } from '../../output.ts';
import { failureNotice, nameOf } from '../../report.ts';

/** Replaces only an empty file or an earlier page, so that a slip of the hand loses nothing. */
export function writePage(
  target: string,
  report: ContextReport,
  { folder, userFolder }: { folder: string; userFolder: string },
): void {
  if (target === '') throw new UserError('--html takes the name of a file, such as context.html.');
  const path = resolve(target);
  const before = readNamedToChange(path);
  if (before?.text.trim() && !isContextPage(before.text))
    throw new ChangeRefused(
      { path },
      'claire did not write this file. Name another, or delete it.',
    );

  const { findings, failures } = audit({ targets: [folder], userFolder, wholeSetups: true });
  failures.map(failureNotice).forEach(notify);
  const change = changeTo(path, before, contextPage(report, findings, folder));
  try {
    if (change) writeChange(change);
  } catch (error) {
    throw new ChangeRefused({ path }, `It could not be written: ${causeOf(error)}`);
  }
  notify(`Wrote ${nameOf(path)}.`);
}
