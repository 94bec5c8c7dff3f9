// The files that a scan for credentials reads.
import { parseJson } from '../../syntax/json.ts';
import { discover, discoverUser, type Discovery } from '../../workspace/discovery/discover.ts';
import { Disk, pastLimit, type SourceFile, type Unreadable } from '../../workspace/disk.ts';
import { isWithin } from '../../workspace/paths.ts';
import type { AuditRequest } from '../audit.ts';
import { graderFor, type Grader } from '../grading.ts';
import { scannedFiles } from '../subjects/secrets.ts';
import { onlyServers, userServersPath } from './user-servers.ts';

export type ScanRequest = Pick<AuditRequest, 'targets' | 'userFolder' | 'includeUser'>;

export interface Source {
  file: SourceFile;
  /** The file as it is scanned and quoted: a part of it may be blanked out. */
  visible: SourceFile;
  noun: string;
  grader: Grader;
}

export interface Sources {
  sources: Source[];
  /** What should have been scanned and could not be read. */
  unreadable: Unreadable[];
}

export function sourcesOf({ targets, userFolder, includeUser }: ScanRequest): Sources {
  const found = targets.flatMap((target) => {
    const discovery = discover(target, { userFolder });
    const grader = graderFor(discovery, userFolder);
    const anywhere = new Disk();
    return anywhere.kind(target) === 'folder'
      ? setupSources(discovery, grader)
      : [sourceAt(anywhere, target, 'named file', grader)];
  });
  if (includeUser) found.push(...userSources(userFolder));
  return {
    sources: found.filter((source) => 'file' in source),
    unreadable: found.filter((source) => 'fault' in source),
  };
}

function setupSources({ target, setups }: Discovery, grader: Grader): (Source | Unreadable)[] {
  return setups.flatMap((setup) => {
    const isAsked = (path: string): boolean =>
      (isWithin(target, setup.root) || isWithin(target, path)) && !grader.ignores(path);
    const sources = [...scannedFiles(setup)]
      .filter(([path]) => isAsked(path))
      .map(([path, noun]) => sourceAt(setup.disk, path, noun, grader))
      // A skill's images and fonts are not worth a notice.
      .filter((source) => !('fault' in source && source.fault === 'binary'));
    return [...sources, ...setup.unreadable.filter(({ path }) => isAsked(path))];
  });
}

function userSources(userFolder: string): (Source | Unreadable)[] {
  const discovery = discoverUser(userFolder);
  const { disk } = discovery;
  const grader = graderFor(discovery, userFolder);
  const sources = setupSources(discovery, grader);
  const path = userServersPath(userFolder, disk);
  if (disk.kind(path) === 'missing') return sources;
  const servers = sourceAt(disk, path, 'MCP file', grader);
  if ('fault' in servers) return [...sources, servers];
  const { excess } = parseJson(servers.file.text);
  if (excess) return [...sources, pastLimit(path, excess)];
  const visible = { ...servers.file, text: onlyServers(servers.file.text) };
  return [...sources, { ...servers, visible }];
}

function sourceAt(disk: Disk, path: string, noun: string, grader: Grader): Source | Unreadable {
  const file = disk.read(path);
  return 'fault' in file ? file : { file, visible: file, noun, grader };
}
