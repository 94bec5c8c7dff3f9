import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { measureContext } from '../../../context/measure.ts';
import { managedFolder } from '../../../host/managed-folder.ts';
import { userConfigFolder } from '../../../workspace/config/config-folder.ts';
import { Disk, realPath } from '../../../workspace/disk.ts';
import { isWithin, portablePath } from '../../../workspace/paths.ts';
import { UserError } from '../../../workspace/user-error.ts';
import { defineCommand, FORMAT_FLAG } from '../../command.ts';
import { print, printJson, useColour } from '../../output.ts';
import { writePage } from './html.ts';
import { masked } from './mask.ts';
import { describeContext } from './text.ts';

export default defineCommand({
  name: 'context',
  operands: '',
  maxOperands: 0,
  summary: 'Shows what Claude Code loads, in order, and roughly how many tokens it costs.',
  progress: 'Measuring what loads',
  flags: {
    cwd: {
      type: 'string',
      alias: 'dir',
      value: 'folder',
      help: 'The folder in which Claude Code starts.',
    },
    for: {
      type: 'string',
      value: 'file',
      help: 'Show what reading this file adds. Its path counts from that folder.',
    },
    budget: {
      type: 'string',
      value: 'tokens',
      help: 'Fail if more than this is always on, counting what --for adds.',
    },
    all: { type: 'boolean', help: 'List every item, and not only the largest of a long list.' },
    html: {
      type: 'string',
      value: 'file',
      help: "Also write a page with a map and the audit's findings.",
    },
    format: FORMAT_FLAG,
  },
  examples: [
    'claire context',
    'claire context --cwd packages/api --for src/routes.ts',
    'claire context --html context.html',
    'claire context --budget 4000 --format json',
  ],
  run(_, flags) {
    const limit = flags.budget === undefined ? undefined : tokensOf(flags.budget);
    const cwd = flags.cwd ?? '.';
    const folder = folderAt(cwd);
    const place = {
      folder,
      reading: flags.for === undefined ? undefined : fileIn(folder, resolve(cwd), flags.for),
      home: homedir(),
      userFolder: userConfigFolder(),
      managedFolder: managedFolder(),
    };
    const report = masked(measureContext(place, limit));
    if (flags.html !== undefined) writePage(flags.html, report, place);
    if (flags.format === 'json') printJson({ version: 1, ...report });
    else print(describeContext(report, { colour: useColour(), all: flags.all }));
    return report.budget?.exceeded ? 1 : 0;
  },
});

function tokensOf(written: string): number {
  if (/^\d{1,9}$/.test(written)) return Number(written);
  throw new UserError('--budget takes a whole number of tokens, such as 4000.');
}

function folderAt(path: string): string {
  const real = realPath(resolve(path));
  if (real === undefined) throw new UserError(`${path} does not exist.`);
  if (new Disk().kind(real) === 'folder') return real;
  throw new UserError(`${path} is not a folder. To ask about a file, use --for.`);
}

/** `alias` is the folder as the user spelled it. The file need not exist: Claude may write it. */
function fileIn(folder: string, alias: string, path: string): string {
  const written = resolve(alias, path);
  const file = isWithin(alias, written) ? resolve(folder, portablePath(alias, written)) : written;
  if (!isWithin(folder, file)) {
    throw new UserError(`${path} lies outside the working folder. Name that folder with --cwd.`);
  }
  if (new Disk().kind(file) !== 'folder') return file;
  throw new UserError(`${path} is a folder. --for takes a file, which need not exist.`);
}
