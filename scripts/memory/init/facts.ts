// What can be said about a project without guessing. Each fact is one line of Markdown.
import { basename, join } from 'node:path';
import { stringAt } from '../../syntax/tree.ts';
import type { Setup } from '../../workspace/discovery/setup.ts';
import { portablePath } from '../../workspace/paths.ts';
import { detectStacks } from '../../workspace/stack/detect.ts';
import { Folder } from '../../workspace/stack/folder.ts';
import { TASKS, type Language, type Stack, type Task } from '../../workspace/stack/stack.ts';
import { purposeOf } from './purpose.ts';

export interface Facts {
  name: string;
  purpose: string[];
  stacks: string[];
  commands: string[];
  files: string[];
  rules: string[];
  /** Where the rest of the Claude Code set-up lies. */
  pointers: string[];
}

/** Keeps the file of a large repository within 50 lines. */
const MAX_STACKS = 6;

const LANGUAGES: Record<Language, string> = {
  node: 'Node.js',
  python: 'Python',
  rust: 'Rust',
  go: 'Go',
  ruby: 'Ruby',
  jvm: 'JVM',
};

const LABELS: Record<Task, string> = {
  typecheck: 'Type check',
  lint: 'Lint',
  test: 'Test',
  build: 'Build',
  format: 'Format',
};

const GUIDES = {
  'how the code is organised': ['ARCHITECTURE.md', 'docs/ARCHITECTURE.md', 'docs/architecture.md'],
  'conventions for changes': ['CONTRIBUTING.md', '.github/CONTRIBUTING.md', 'docs/contributing.md'],
  'the environment variables': ['.env.example', '.env.sample', '.env.template'],
};

const SETUP_PARTS = {
  'Permissions and hooks': 'settings.json',
  Skills: 'skills/',
  Subagents: 'agents/',
  'Hook scripts': 'hooks/',
};

export function factsOf({ disk, root, componentFolder }: Setup): Facts {
  const folder = new Folder(disk, root);
  const stacks = mainStacks(detectStacks(disk, root), root);
  const placeOf = (stack: Stack): string =>
    stack.folder === root ? '' : ` in \`${portablePath(root, stack.folder)}/\``;
  const titleOf = (stack: Stack): string => LANGUAGES[stack.language] + placeOf(stack);
  const isSimple = stacks.length === 1 && stacks[0]?.folder === root;
  const commands = stacks.flatMap((stack) => {
    const tasks = [['Install', stack.install] as const, ...tasksOf(stack)];
    if (isSimple) return tasks.map(([label, run]) => `- ${label}: \`${run}\``);
    const runs = tasks.map(([label, run]) => `${label.toLowerCase()} \`${run}\``);
    return `- ${titleOf(stack)}: ${runs.join(', ')}`;
  });
  return {
    name: nameOf(folder),
    purpose: [purposeOf(folder) ?? []].flat(),
    stacks: isSimple ? stacks.map((stack) => `- ${titleOf(stack)} with ${stack.manager}`) : [],
    commands: [...makeCommands(folder), ...commands],
    files: Object.entries(GUIDES).flatMap(([subject, names]) => {
      const name = folder.first(...names);
      return name ? `- \`${name}\`: ${subject}` : [];
    }),
    rules: stacks
      .filter((stack) => stacks.find(({ manager }) => manager === stack.manager) === stack)
      .flatMap((stack) => managerRule(stack, placeOf(stack))),
    pointers: Object.entries(SETUP_PARTS)
      .filter(([, name]) => ['file', 'folder'].includes(disk.kind(join(componentFolder, name))))
      .map(([label, name]) => `- ${label}: \`.claude/${name}\``),
  };
}

/** Without a lockfile, a further stack of the same language is most often a sample or a shim. */
function mainStacks(stacks: Stack[], root: string): Stack[] {
  const isMinor = ({ folder, language, lockfile }: Stack): boolean =>
    folder !== root &&
    !lockfile &&
    stacks.some((other) => other.folder === root && other.language === language);
  return stacks
    .filter((stack) => tasksOf(stack).length > 0 && !isMinor(stack))
    .slice(0, MAX_STACKS);
}

function nameOf(folder: Folder): string {
  const declared =
    stringAt(folder.json('package.json'), 'name') ??
    stringAt(folder.toml('pyproject.toml'), 'project', 'name') ??
    stringAt(folder.toml('Cargo.toml'), 'package', 'name');
  return (
    /^[\w.-]{1,60}$/.exec(declared?.value ?? '')?.[0] ??
    basename(folder.path).replace(/[@\s]+/g, ' ')
  );
}

function tasksOf({ commands }: Stack): (readonly [label: string, run: string])[] {
  return TASKS.flatMap((task) => (commands[task] ? [[LABELS[task], commands[task]] as const] : []));
}

function makeCommands(folder: Folder): string[] {
  const makefile = folder.text('Makefile');
  const targets = TASKS.filter((task) => new RegExp(`^${task} *:(?!=)`, 'm').test(makefile));
  if (targets.length === 0) return [];
  return [`- Make targets: ${targets.map((task) => `\`make ${task}\``).join(', ')}`];
}

/** Left to itself, Claude reaches for npm or pip, which pass the project's lockfile by. */
function managerRule({ language, manager, lockfile }: Stack, place: string): string[] {
  const usual = language === 'node' ? 'npm' : language === 'python' ? 'pip' : manager;
  if (manager === usual || !lockfile) return [];
  return [
    `- Add dependencies${place} with ${manager}, not ${usual}, so that \`${lockfile}\` stays current.`,
  ];
}
