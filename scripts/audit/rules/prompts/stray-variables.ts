// Variables in a body that Claude Code does not fill in, and that the Bash tool does not have.
import { dirname, join } from 'node:path';
import { BASH_VARIABLES, BODY_VARIABLES } from '../../../host/placeholders.ts';
import { nodeAt } from '../../../syntax/tree.ts';
import type { Component, Setup } from '../../../workspace/discovery/setup.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { portablePath } from '../../../workspace/paths.ts';
import { quote } from '../../../syntax/phrases.ts';
import {
  bodyOf,
  codeBlockAt,
  isInCode,
  isInSample,
  matchesIn,
  teachesAuthoring,
  type BodyMatch,
} from '../../subjects/bodies.ts';
import { hookCommands } from '../../subjects/hook-commands.ts';
import { isInInlineShell } from '../../subjects/inline-shell.ts';
import { skillFolderOf } from '../../subjects/surroundings.ts';

export interface StrayVariable extends BodyMatch {
  component: Component;
  message: string;
  /** What would lead to the same place. */
  meant: string | undefined;
  /** It is in an inline command, or starts the path of a file that is really there. */
  isCertain: boolean;
}

const VARIABLE =
  /(?<!\\)\$(?:\{(CLAUDE_\w+|SKILL_DIR|PLUGIN_ROOT)\}|(CLAUDE_\w+|SKILL_DIR|PLUGIN_ROOT))|\$?\{baseDir\}/g;
const INVENTED_NAME = /^(CLAUDE_)?(SKILL|PLUGIN|PROJECT)_(DIR|ROOT|PATH)$/;
const REAL_NAMES: Partial<Record<string, string>> = {
  SKILL: 'CLAUDE_SKILL_DIR',
  PLUGIN: 'CLAUDE_PLUGIN_ROOT',
  PROJECT: 'CLAUDE_PROJECT_DIR',
};

export const strayVariables = memoize((setup: Setup): StrayVariable[] =>
  setup.components
    .filter(({ kind }) => kind !== 'output-style')
    .flatMap((component) =>
      matchesIn(component, VARIABLE).flatMap((match) => judge(match, component, setup) ?? []),
    ),
);

function judge(match: BodyMatch, component: Component, setup: Setup): StrayVariable | undefined {
  const [braced, bare] = match.groups;
  const written = braced ?? bare ?? 'SKILL_DIR';
  const name = REAL_NAMES[INVENTED_NAME.exec(written)?.[2] ?? ''] ?? written;
  if (!BODY_VARIABLES.has(name) || BASH_VARIABLES.has(name)) return undefined;
  const isInScope = isFilledIn(name, component, setup);
  if ((isInScope && braced === name) || isSetElsewhere(written, component, setup)) return undefined;

  const isInline = isInInlineShell(component, match.span);
  const way = /^"?\/([\w.-][\w./-]*\w)/.exec(match.after)?.[1];
  const folder = way === undefined ? undefined : folderHolding(way, name, component, setup);
  if (!isInline) {
    if (isForElsewhere(match, component)) return undefined;
    if (!folder && (!way || teachesAuthoring(component))) return undefined;
  }
  const meant = isInScope ? `\${${name}}` : folder && nameFolder(folder, component, setup);
  const cause =
    written !== name || !(braced ?? bare)
      ? 'Claude Code has no such variable'
      : isInScope
        ? 'it needs braces'
        : scopeOf(name, component);
  // The model knows its working folder, so that name misleads only the shell.
  const isGuessable = name === 'CLAUDE_PROJECT_DIR' && !isInCommand(match, component);
  const isLost = written === name && folder !== undefined && !isGuessable;
  return {
    ...match,
    component,
    meant,
    message: `${quote(match.text)} is not filled in: ${cause}. ${remedyFor(meant)}`,
    isCertain: isInline || (isLost && !teachesAuthoring(component)),
  };
}

/** Configuration or a script that is to be saved gets its variables where it runs. */
function isForElsewhere({ span, before }: BodyMatch, component: Component): boolean {
  const block = codeBlockAt(component, span);
  const code = block ? component.file.text.slice(block.span.start, span.start) : '';
  return isInSample(component, span) || /\bcommand"?:/.test(before) || /^\s*#!/m.test(code);
}

/** As against a path that is only named, bare or alone in backticks. */
export function isInCommand({ span, before }: BodyMatch, component: Component): boolean {
  return isInCode(component, span) && !before.endsWith('`');
}

function remedyFor(meant: string | undefined): string {
  if (meant === '.') return 'Start the path at "./", the working folder.';
  return meant ? `Write ${meant}.` : 'Write the path or value itself.';
}

/** Loose components may yet end up in a plugin. */
function isFilledIn(name: string, { kind, file }: Component, setup: Setup): boolean {
  const inPlugin = setup.kind === 'plugin' || setup.kind === 'loose';
  const place = skillFolderOf(file) ? 'skill' : kind === 'agent' ? kind : 'command';
  return BODY_VARIABLES.get(name)?.({ kind: place, inPlugin }) ?? false;
}

function scopeOf(name: string, { kind }: Component): string {
  if (name.startsWith('CLAUDE_PLUGIN')) return 'it exists only in a plugin';
  return kind === 'agent' ? 'this agent does not get it' : 'it exists only in a skill';
}

/** The body may define it or test whether it is set, and settings or a hook may put it in the environment of Bash. */
function isSetElsewhere(name: string, component: Component, setup: Setup): boolean {
  const definition = new RegExp(
    `\\b${name}(=|[\`}]* (is|means|refers|stands|=) )|\\b(as|[Rr]eplace( all)?) [\`$\\{]*${name}\\b|-[nz] "?\\$\\{?${name}\\b`,
  );
  return (
    definition.test(bodyOf(component)) ||
    setup.settings.some(({ root }) => nodeAt(root, 'env', name)) ||
    exportingHooks(setup).some((text) => text.includes(`${name}=`))
  );
}

/** Scripts in `hooks/` count too: a set-up made for the home folder calls them by their path there. */
const exportingHooks = memoize((setup: Setup): string[] => {
  const { disk, componentFolder } = setup;
  const commands = hookCommands(setup);
  const stored = disk
    .list(join(componentFolder, 'hooks'))
    .filter(({ name }) => commands.some(({ command }) => command.value.includes(name)));
  return [
    ...commands.flatMap(({ command, scripts }) => [
      command.value,
      ...scripts.flatMap(({ file }) => file?.text ?? []),
    ]),
    ...stored.flatMap(({ path }) => disk.text(path)?.text ?? []),
  ].filter((text) => text.includes('CLAUDE_ENV_FILE'));
});

function folderHolding(
  way: string,
  name: string,
  { file }: Component,
  setup: Setup,
): string | undefined {
  if (name === 'CLAUDE_PLUGIN_DATA') return undefined;
  const folders = [dirname(file.path), setup.componentFolder, setup.root];
  return folders.find((folder) => setup.disk.kind(join(folder, way)) === 'file');
}

function nameFolder(folder: string, component: Component, setup: Setup): string | undefined {
  if (folder === skillFolderOf(component.file)) return '${CLAUDE_SKILL_DIR}';
  const way = portablePath(setup.root, folder);
  const root = setup.kind === 'plugin' ? 'CLAUDE_PLUGIN_ROOT' : 'CLAUDE_PROJECT_DIR';
  if (setup.kind !== 'plugin' && setup.kind !== 'project') return undefined;
  if (!isFilledIn(root, component, setup)) return way;
  return way === '.' ? `\${${root}}` : `\${${root}}/${way}`;
}
