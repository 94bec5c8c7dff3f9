import {
  chmodSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Case, CaseFile } from '../../scripts/dev/cases.ts';
import { encode } from '../../scripts/syntax/encoding.ts';
import { git } from './git.ts';
import { withInventedValues } from './invented.ts';

export interface Layout {
  project: string;
  home: string;
  userFolder: string;
  /** Where the files were written. */
  root: string;
}

function writeFiles(root: string, home: string, files: Map<string, CaseFile>) {
  for (const [name, file] of files) {
    const text = withInventedValues(file.text ?? '');
    const { encoding = 'utf-8', bom = false, repeat = 1 } = file;
    const path = name.startsWith('~/') ? join(home, name.slice(2)) : join(root, name);
    mkdirSync(dirname(path), { recursive: true });
    if (file.link) {
      symlinkSync(file.link, path);
      continue;
    }
    const lines = file.crlf ? text.replaceAll('\n', '\r\n') : text;
    writeFileSync(path, encode({ text: lines.repeat(repeat), encoding, bom }));
    if (file.executable) chmodSync(path, 0o755);
  }
  const tracked = [...files].flatMap(([name, file]) => (file.tracked && !file.link ? name : []));
  if (tracked.length > 0) git(root, 'add', '--force', ...tracked);
}

/** The least that git accepts as a repository, which saves a process for each case. */
function makeRepository(folder: string) {
  for (const name of ['objects', 'refs'])
    mkdirSync(join(folder, '.git', name), { recursive: true });
  writeFileSync(join(folder, '.git', 'HEAD'), 'ref: refs/heads/main\n');
}

/** Calls `use` with the files laid out in a temporary folder, and removes it afterwards. */
export async function withLayout<Result>(
  files: Map<string, CaseFile>,
  kind: Case['root'],
  use: (layout: Layout) => Result | Promise<Result>,
) {
  const base = realpathSync(mkdtempSync(join(tmpdir(), 'claire-')));
  const project = join(base, 'project');
  const home = join(base, 'home');
  const userFolder = join(home, '.claude');
  const root = { project, plugin: join(base, 'plugin'), user: userFolder }[kind ?? 'project'];
  try {
    for (const folder of [home, root]) mkdirSync(folder, { recursive: true });
    makeRepository(project);
    writeFiles(root, home, files);
    return await use({ project, home, userFolder, root });
  } finally {
    rmSync(base, { recursive: true, force: true, maxRetries: 3 });
  }
}
