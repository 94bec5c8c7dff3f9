// Fills recipes/session-start.mjs in for one project.
import { series } from '../../syntax/phrases.ts';
import { ChangeRefused } from '../../workspace/writing/file-change.ts';
import { withCredentialFinder } from '../credential-finder.ts';
import type { RecipeContext } from '../recipe.ts';
import { projectsIn, type Project } from './projects.ts';

const NO_STACK =
  'Found no Node, Python, Rust, Go, Ruby, Maven or Gradle project here, so the hook would have nothing to install. Run this where a manifest such as package.json is, or write your own hook with /claire:hook-patterns.';

export function sessionStartScript({ place, options }: RecipeContext): string {
  const projects = projectsIn(place.disk, place.root, !options.noVerify);
  if (projects.length === 0) throw new ChangeRefused({ path: place.root }, NO_STACK);
  return withCredentialFinder('session-start.mjs')
    .replace('PROJECTS = []', () => `PROJECTS = [\n${projects.map(literalOf).join('')}]`)
    .replace('REMOTE_ONLY = false', `REMOTE_ONLY = ${options.remoteOnly ?? false}`);
}

/** What will run, which is hard to pick out of the whole script. */
export function commandNotes({ place, options }: RecipeContext): string[] {
  const when = options.remoteOnly ? 'a remote session' : 'a session';
  return projectsIn(place.disk, place.root, !options.noVerify).map(
    ({ folder, install, checks }) => {
      const commands = series([install, ...checks].map((command) => `\`${command}\``));
      return `When ${when} starts, it runs ${commands}${folder === '.' ? '' : ` in ${folder}`}.`;
    },
  );
}

function literalOf(project: Project): string {
  const fields = Object.entries(project)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `    ${name}: ${valueOf(value)},\n`);
  return `  {\n${fields.join('')}  },\n`;
}

/** As JSON, since a folder's name may hold anything. */
function valueOf(value: unknown): string {
  if (!Array.isArray(value)) return JSON.stringify(value);
  const items = value.map(valueOf);
  const line = `[${items.join(', ')}]`;
  return line.length <= 80 ? line : `[\n${items.map((item) => `      ${item},\n`).join('')}    ]`;
}
