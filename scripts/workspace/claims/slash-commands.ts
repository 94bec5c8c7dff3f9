// Whether a slash command that a page gives as the project's own is there.
import { basename, dirname, join } from 'node:path';
import { BUILT_IN_COMMANDS, BUILT_IN_SKILLS } from '../../host/built-ins.ts';
import { quote } from '../../syntax/phrases.ts';
import { spanAt, type Span } from '../../syntax/span.ts';
import { nearestName } from '../../syntax/spelling.ts';
import { stringAt } from '../../syntax/tree.ts';
import { mayBeUnread } from '../discovery/components.ts';
import { searchSetups } from '../discovery/search.ts';
import type { Setup } from '../discovery/setup.ts';
import { groupBy } from '../group-by.ts';
import { memoize } from '../memoize.ts';
import { didYouMean, type StaleClaim } from './claim.ts';
import type { Mention } from './mentions.ts';
import type { Reading } from './reading.ts';
import type { RepositoryIndex } from './repository-index.ts';
import { isHedged, isYetToExist } from './wording.ts';

interface Use {
  name: string;
  at: Span;
  mention: Mention;
}

const COMMAND = /^\/([a-z][\w-]*(?::[\w-]+)*)(?= |$)/;
const PLACEHOLDER = /(?:^|[:-])(?:name|command|cmd|skill|foo|my|your|x+)$|(?:^|:)(?:my|your)-|-$/;
const WORKFLOW_NAME = /\bname: *['"]([\w-]+)/;
const OPENS_ITEM = /^[\s>]*(?:[-*+|]|\d+\.|#+)[\s*]*$/;

export function missingCommands(mentions: readonly Mention[], reading: Reading): StaleClaim[] {
  const uses = mentions.flatMap(usesIn);
  if (uses.length === 0) return [];
  const { setups, names, namespaces, lastParts } = commandsOf(reading.repository);
  const isKnown = ({ name }: Use): boolean =>
    names.has(name) || (!name.includes(':') && (lastParts.has(name) || hasFileFor(name, reading)));

  // A bare name may be anyone's, or a URL's path, unless it stands in a list of the project's own.
  const listed = uses.filter(
    ({ name, mention }) => !name.includes(':') && OPENS_ITEM.test(mention.before),
  );
  const amongOwn = new Set(
    [...groupBy(listed, ({ mention }) => [mention.headings]).values()]
      .filter((list) => list.filter(isKnown).length >= Math.max(2, list.length * 0.6))
      .flat(),
  );

  return uses.flatMap((use) => {
    const { name, at, mention } = use;
    const isOwn = name.includes(':') ? namespaces.has(name.split(':')[0] ?? '') : amongOwn.has(use);
    if (!isOwn || isKnown(use) || isHedged(mention)) return [];
    if (setups.some((setup) => mayBeUnread(setup, ['skill', 'command'], name))) return [];
    if (isYetToExist({ ...mention, after: '' })) return [];
    const nearMatch = nearestName(name, names) ?? lastParts.get(lastPartOf(name));
    const message = `No command or skill here is called ${quote(`/${name}`)}.${didYouMean(nearMatch && `/${nearMatch}`)}`;
    // Without a prefix it may be the reader's own, or come from a plugin.
    return { kind: 'command', at, message, isWeak: !name.includes(':') && !nearMatch };
  });
}

/** Where Claude Code does not load it, an installer or another tool may. */
function hasFileFor(name: string, { repository }: Reading): boolean {
  return [`commands/${name}.md`, `${name}/SKILL.md`, `${name}.prompt.md`].some(
    (tail) => repository.endingIn(tail).length > 0,
  );
}

function usesIn(mention: Mention): Use[] {
  return mention.lines.flatMap(({ text, start }) => {
    const name = COMMAND.exec(text)?.[1];
    if (name === undefined || PLACEHOLDER.test(name)) return [];
    if (BUILT_IN_COMMANDS.includes(name) || BUILT_IN_SKILLS.includes(name)) return [];
    return { name, at: spanAt(start, name.length + 1), mention };
  });
}

const commandsOf = memoize(({ root, disk }: RepositoryIndex) => {
  const setups = searchSetups(root, disk, root);
  const all = setups.flatMap((setup) =>
    namesIn(setup).map((name) => (setup.plugin ? `${setup.plugin.name}:${name}` : name)),
  );
  return {
    setups,
    names: new Set(all),
    namespaces: new Set(all.filter((name) => name.includes(':')).map((name) => name.split(':')[0])),
    lastParts: new Map(all.map((name) => [lastPartOf(name), name])),
  };
});

/**
 * A skill also answers to its folder's name, and a plugin's command to its `name` field.
 * A saved workflow is run like a command.
 */
function namesIn({ components, componentFolder, disk, plugin }: Setup): string[] {
  const prompts = components.flatMap(({ kind, name, file, frontmatter }) => {
    if (kind === 'skill') return [name, basename(dirname(file.path))];
    if (kind !== 'command') return [];
    const secondName = plugin && stringAt(frontmatter.fields, 'name')?.value;
    return secondName ? [name, secondName] : name;
  });
  const workflows = disk
    .filesUnder(join(componentFolder, 'workflows'))
    .flatMap(({ path }) => WORKFLOW_NAME.exec(disk.text(path)?.text ?? '')?.[1] ?? []);
  return [...prompts, ...workflows];
}

function lastPartOf(name: string): string {
  return name.slice(name.lastIndexOf(':') + 1);
}
