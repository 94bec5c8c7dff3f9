// Decides, without loading the audit, whether a file may be part of a Claude Code set-up. It runs
// after every edit, so it errs towards yes only where that is rare.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { realPath } from '../workspace/disk.ts';
import { isWithin, portablePath, upFrom } from '../workspace/paths.ts';
import { purposeOf } from '../workspace/discovery/folder-purpose.ts';

const CONFIG_NAME =
  /^(claude(\.local)?\.md|agents\.md|skill\.md|\.?mcp\.json|hooks\.json|plugin\.json|marketplace\.json)$/i;
const CONFIG_FOLDER = /(^|\/)\.claude(-plugin)?\/(?!worktrees\/|plans\/|projects\/)/;
const PROMPT = /(^|\/)(agents|commands|skills|output-styles)\/.*\.md$/;
const HOOK_SCRIPT = /(^|\/)hooks\/.*\.(sh|bash|py|[cm]js)$/;
const USER_FILE = /[\\/](settings\.json|claire\.yaml|rules[\\/].*\.md)$/;

/** The files, from a project's or a plugin's root, that name scripts to run and files to import. */
const REFERRERS = [
  '.claude/settings.json',
  '.claude/settings.local.json',
  '.claude-plugin/plugin.json',
  '.mcp.json',
  'hooks/hooks.json',
  'CLAUDE.md',
];

export function mayBeConfiguration(path: string, project: string, userFolder: string): boolean {
  if (isUserFile(path, userFolder)) return true;
  const isInProject = isWithin(project, path);
  const name = isInProject ? portablePath(project, path) : portablePath(dirname(userFolder), path);
  if (isFixture(name)) return false;
  if (
    CONFIG_NAME.test(basename(path)) ||
    [CONFIG_FOLDER, PROMPT, HOOK_SCRIPT].some((pattern) => pattern.test(name))
  ) {
    return true;
  }
  const roots = upFrom(dirname(path), isInProject ? project : undefined);
  const referrers = roots.flatMap((root) => REFERRERS.map((referrer) => join(root, referrer)));
  return [...referrers, join(userFolder, 'settings.json')].some((referrer) =>
    refersTo(referrer, basename(path)),
  );
}

/** The user's folder may have any name, and its files may be links into a dotfiles repository. */
function isUserFile(path: string, userFolder: string): boolean {
  const name = USER_FILE.exec(path)?.[1];
  const real = name && realPath(join(userFolder, name));
  return real !== undefined && real === realPath(path);
}

/** A set-up among tests or samples may be broken on purpose. */
function isFixture(name: string): boolean {
  const [outside = ''] = name.split(/(?:^|\/)(?:\.claude|skills|agents|commands)\//);
  const folder = outside === name ? dirname(name) : outside;
  return upFrom(folder).some((step) => purposeOf(step, false) !== 'live');
}

function refersTo(referrer: string, name: string): boolean {
  if (!existsSync(referrer) || !statSync(referrer).isFile()) return false;
  const lines = readFileSync(referrer, 'utf8').split('\n');
  // Memory mentions many source files, and loads only those that it imports.
  return lines.some(
    (line) => line.includes(name) && (!referrer.endsWith('.md') || line.includes('@')),
  );
}
