import { resolve } from 'node:path';
import { cachedProfile } from '../../profile/cache.ts';
import { profileLines } from '../../profile/text.ts';
import { count, quote } from '../../syntax/phrases.ts';
import { printable } from '../../syntax/terminal.ts';
import { Disk, realPath } from '../../workspace/disk.ts';
import { pathFromCwd } from '../../workspace/paths.ts';
import { UserError } from '../../workspace/user-error.ts';
import { defineCommand, FORMAT_FLAG } from '../command.ts';
import { localTime, print, printJson } from '../output.ts';

export default defineCommand({
  name: 'profile',
  operands: '[path]',
  maxOperands: 1,
  summary: 'Sums up a project: languages, commands, entry points and the most imported modules.',
  progress: 'Reading the project',
  flags: {
    refresh: {
      type: 'boolean',
      alias: 'force',
      help: 'Read the project anew, though no manifest has changed.',
    },
    format: FORMAT_FLAG,
  },
  examples: ['claire profile', 'claire profile packages/api --refresh --format json'],
  run([path = '.'], { refresh, format }) {
    const root = realPath(resolve(path));
    if (root === undefined || new Disk().kind(root) !== 'folder')
      throw new UserError(`${quote(path)} is not a folder.`);
    const { profile, cached, madeAt } = cachedProfile(root, refresh);
    const folder = pathFromCwd(resolve(path));
    if (format === 'json') {
      printJson({ version: 1, root: folder, cached, madeAt, ...profile });
      return 0;
    }
    const place = folder === '.' ? 'this folder' : `${folder}/, from which all paths count`;
    const lines = [
      `${count(profile.files, 'file')} in ${place}.`,
      ...profileLines(profile),
      ...(cached ? [`As of ${localTime(madeAt)}. Add --refresh to read the project anew.`] : []),
    ];
    print(`${lines.map(printable).join('\n')}\n`);
    return 0;
  },
});
