// What lies in no project or plugin is judged by its name and its folder's.
import { basename, dirname, join, sep } from 'node:path';
import type { Disk } from '../disk.ts';
import { portablePath, upFrom } from '../paths.ts';
import {
  COMPONENT_FOLDERS,
  COMPONENT_KINDS,
  componentsIn,
  loadComponent,
  SKILL_FILE,
} from './components.ts';
import { loadJson, loadMarkdown } from './documents.ts';
import { servesOtherTools } from './folder-signs.ts';
import { loadSettings, MEMORY_FILES } from './project.ts';
import { emptySetup, type Setup } from './setup.ts';

const PROGRAM_FOLDER =
  /^(src|lib|app|internal|pkg|server|backend|public|static|assets|resources|data|docs?)$/;
const OTHER_TOOL = /^(opencode|codex|cursor|gemini|copilot|windsurf|cline|kiro|openclaw)(-cli)?$/i;
const PROGRAM_SIGN =
  /^(package\.json|pyproject\.toml|requirements\.txt|go\.mod|Cargo\.toml|pom\.xml|Gemfile)$|\.([jt]sx?|py|go|rs)$/;

/**
 * Whether a skill that a search from `top` came across is offered to Claude Code. Programs and other
 * tools also keep prompts in files named SKILL.md.
 */
export function isOfferedSkill(disk: Disk, top: string, skill: string): boolean {
  if (skill === top) return true;
  const way = portablePath(top, dirname(skill)).split('/');
  // Below `skills/`, a name such as `backend` is a category.
  const outer = way.includes('skills') ? way.slice(0, way.indexOf('skills')) : way;
  const isProgram = [...disk.list(top), ...disk.list(join(top, 'src'))].some(({ name }) =>
    PROGRAM_SIGN.test(name),
  );
  const isInProgram = outer.some((name) => PROGRAM_FOLDER.test(name));
  const isOtherTools =
    outer.some((name) => OTHER_TOOL.test(name)) ||
    upFrom(dirname(skill), top).some((folder) => folder !== top && servesOtherTools(disk, folder));
  if (isOtherTools || (isInProgram && (isProgram || way.includes('docs')))) return false;
  const isCollection = !isProgram && (way.includes('skills') || dirname(skill) === top);
  return isCollection || disk.list(dirname(skill)).some(({ path }) => hasSkillFields(disk, path));
}

/** Read as text, because the frontmatter may be broken. */
function hasSkillFields(disk: Disk, folder: string): boolean {
  const entry = disk.list(folder).find(({ name }) => name.toLowerCase() === 'skill.md');
  return /^\s*(name|description):/im.test((entry && disk.text(entry.path)?.text) ?? '');
}

export function loadLoose(path: string, disk: Disk): Setup {
  return disk.kind(path) === 'folder' ? loadFolder(path, disk) : loadFile(path, disk);
}

function loadFolder(folder: string, disk: Disk): Setup {
  const setup = emptySetup('loose', folder, disk);
  const kind = COMPONENT_KINDS.find(
    (candidate) => COMPONENT_FOLDERS[candidate] === basename(folder),
  );
  if (kind) setup.components = componentsIn(setup, kind, folder);
  return setup;
}

function loadFile(path: string, disk: Disk): Setup {
  const setup = emptySetup('loose', dirname(path), disk);
  const name = basename(path);
  const folders = dirname(path).split(sep);
  const kind = COMPONENT_KINDS.find(
    (candidate) =>
      candidate !== 'skill' && folders.slice(-2).includes(COMPONENT_FOLDERS[candidate]),
  );

  if (name === SKILL_FILE) setup.components = loadComponent(setup, 'skill', path);
  else if (MEMORY_FILES.includes(name)) setup.memory = loadMarkdown(setup, path);
  else if (name === 'settings.json') setup.settings = loadSettings(setup, path, 'project');
  else if (name === 'settings.local.json') setup.settings = loadSettings(setup, path, 'local');
  else if (name === 'hooks.json') setup.hookFiles = loadJson(setup, path);
  else if (kind && name.endsWith('.md')) setup.components = loadComponent(setup, kind, path);
  return setup;
}
