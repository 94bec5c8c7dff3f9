// What Claude Code loads, and what lies on disk for it in vain.
import { nodeAt, plainValue } from '../../syntax/tree.ts';
import { predictComponents } from './components.ts';
import { predictInstructions } from './instructions.ts';
import { atStart, identityOf, never, type Loadable } from './loadable.ts';
import { predictPlugin } from './plugin.ts';
import { repositorySources, type Sources, type Start } from './sources.ts';
import { straysOf } from './strays.ts';

/** For a repository alone, without the user's own configuration. */
export function predictLoading(start: Start): Loadable[] {
  return predictFrom(repositorySources(start));
}

/** Instructions in the order in which the model reads them, then components, plugins and strays. */
export function predictFrom(sources: Sources): Loadable[] {
  const { user, projects, plugins } = sources;
  const found = [
    ...predictInstructions(sources),
    ...predictAutoMemory(sources),
    ...predictComponents(sources),
    ...plugins.flatMap(predictPlugin),
  ];
  const known = new Set(found.map(({ path }) => identityOf(path)));
  const strays = [
    ...[...(user ? [user] : []), ...projects].flatMap(straysOf),
    ...plugins.flatMap((setup) =>
      straysOf(setup).map((stray) => ({ ...stray, plugin: setup.plugin?.name })),
    ),
  ];
  return [
    ...found,
    ...strays.filter(({ path }) => !known.has(identityOf(path)) && known.add(identityOf(path))),
  ];
}

function predictAutoMemory({ autoMemory, settings }: Sources): Loadable[] {
  if (!autoMemory?.text.trim()) return [];
  const setting = settings.flatMap((root) => nodeAt(root, 'autoMemoryEnabled') ?? []).at(-1);
  const verdict =
    setting && plainValue(setting) === false
      ? never('autoMemoryEnabled turns it off')
      : atStart("it is the index of Claude's own notes on this project");
  return [{ kind: 'memory', path: autoMemory.path, ...verdict }];
}
