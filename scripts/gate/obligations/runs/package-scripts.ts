// `npm test`, `pnpm --filter api test:unit`, `yarn workspace web run check`
import { join, resolve } from 'node:path';
import type { Argument } from '../../../syntax/invocations/invocation.ts';
import { readOptions } from '../../../syntax/invocations/options.ts';
import { parsePackageJson } from '../../../syntax/package-json.ts';
import type { ProjectFiles } from '../../../workspace/project/project-files.ts';
import { valuesOf } from './selection.ts';

export const NODE_MANAGERS = ['npm', 'pnpm', 'yarn', 'bun'];

const CHDIR = '-C --dir --cwd --prefix';
const FILTERS = '-F --filter --workspace';

export interface ScriptCall {
  name: string;
  args: Argument[];
  folder: string;
  /** The members of a workspace that it is run in. */
  packages: string[];
  /** Undefined if the package has no such script, or if other packages' scripts are meant. */
  text: string | undefined;
}

export function scriptCallOf(
  manager: string,
  given: Argument[],
  cwd: string,
  project: ProjectFiles,
): ScriptCall {
  // To pnpm, `-w` is the root of the workspace, and takes no value.
  const filters = manager === 'npm' ? `${FILTERS} -w` : FILTERS;
  const syntax = { valued: `${CHDIR} ${filters}` };
  const options = readOptions(given, syntax);
  const words = [...options.operands];
  const member = words[0]?.text === 'workspace' ? words.splice(0, 2).slice(1) : [];
  const script = words.find(({ text }) => !/^(run|run-script|workspaces|foreach)$/.test(text));
  const name = script?.text === 't' ? 'test' : (script?.text ?? '');

  const folder = project.packageAt(resolve(cwd, valuesOf(options, CHDIR).at(-1) ?? ''));
  const packages = [...valuesOf(options, filters), ...member.map(({ text }) => text)];
  const isForAll =
    options.has('-r', '--recursive', '--workspaces') || words[0]?.text === 'workspaces';
  const after = script ? given.slice(given.indexOf(script) + 1) : [];
  return {
    name,
    // npm keeps options for itself, unless they follow `--`.
    args:
      manager === 'npm' || packages.length > 0
        ? words.slice(script ? words.indexOf(script) + 1 : 0)
        : after,
    folder,
    packages,
    text: isForAll || packages.length > 0 ? undefined : scriptText(folder, name, project),
  };
}

function scriptText(folder: string, name: string, project: ProjectFiles): string | undefined {
  const text = parsePackageJson(project.textOf(join(folder, 'package.json')))?.scripts?.[name];
  return typeof text === 'string' ? text : undefined;
}
