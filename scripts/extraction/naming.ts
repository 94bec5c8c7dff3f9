// Gives each item its variable. Two values never share one.
import { UserError } from '../workspace/user-error.ts';
import type { Item } from './items.ts';
import type { KnownNames } from './known-names.ts';
import { nameIdeas } from './name-ideas.ts';
import { isReserved, VARIABLE_NAME } from './reserved-names.ts';

export interface NamedItem extends Item {
  variable: string;
}

export interface Choices {
  /** Items, each by its id or its proposed variable. */
  skip: readonly string[];
  /** Each as `item=NAME`. */
  rename: readonly string[];
}

/** Skipped items are named too, so that skipping one changes no other's name. */
export function nameItems(
  items: readonly Item[],
  known: KnownNames,
  { skip, rename }: Choices,
): { moved: NamedItem[]; skipped: NamedItem[] } {
  const proposed = withProposals(items, known);
  const skippedIds = skip.map((wanted) => itemCalled(wanted, proposed, '--skip').id);
  const renames = new Map(rename.flatMap((pair) => renameOf(pair, proposed, known)));
  const named = proposed.map((item) => ({
    ...item,
    variable: renames.get(item.id) ?? item.variable,
  }));
  const moved = named.filter(({ id }) => !skippedIds.includes(id));
  for (const item of moved.filter(({ id }) => renames.has(id))) checkRename(item, moved, known);
  return { moved, skipped: named.filter(({ id }) => skippedIds.includes(id)) };
}

function withProposals(items: readonly Item[], known: KnownNames): NamedItem[] {
  const held = [...known.held];
  return items.map((item) => {
    const variable = item.requiredName ?? proposalFor(item, { ...known, held });
    held.push([variable, item.value]);
    return { ...item, variable };
  });
}

function proposalFor(item: Item, { held, offered }: KnownNames): string {
  const fits = (name: string): boolean => !isReserved(name) && isFreeFor(name, item.value, held);
  const holders = held.filter(([, value]) => value === item.value).map(([name]) => name);
  const ideas = nameIdeas(item, offered);
  const name = [...holders, ...ideas].find((idea) => VARIABLE_NAME.test(idea) && fits(idea));
  if (name !== undefined) return name;
  const stem = ideas.find((idea) => !isReserved(idea)) ?? `PROJECT_${ideas[0] ?? ''}`;
  let number = isReserved(ideas[0] ?? '') ? 1 : 2;
  const numbered = (): string => (number === 1 ? stem : `${stem}_${number}`);
  while (!fits(numbered())) number++;
  return numbered();
}

function isFreeFor(name: string, value: string, held: KnownNames['held']): boolean {
  // Windows does not tell names apart by case.
  return held.every(([other, its]) => other.toUpperCase() !== name.toUpperCase() || its === value);
}

/** Errors do not repeat what was typed, which may be a value pasted by mistake. */
function itemCalled(wanted: string, items: readonly NamedItem[], flag: string): NamedItem {
  const item = items.find(({ id, variable }) => id === wanted || variable === wanted);
  if (item) return item;
  const choices = items.map(({ id }) => id).join(', ') || 'none';
  throw new UserError(`${flag} names no item of the plan. Its items are: ${choices}.`);
}

function renameOf(
  pair: string,
  items: readonly NamedItem[],
  { held }: KnownNames,
): [id: string, name: string][] {
  const [wanted = '', name = '', ...surplus] = pair.split('=');
  if (!VARIABLE_NAME.test(name) || surplus.length > 0)
    throw new UserError('--rename takes <item>=<NAME>, with a name of letters, digits and "_".');
  const isPlanned = items.some(({ id, variable }) => id === wanted || variable === wanted);
  // An earlier run with the same flags has stored the value under its new name.
  if (!isPlanned && held.some(([other, value]) => other === name && value !== undefined)) return [];
  return [[itemCalled(wanted, items, '--rename').id, name]];
}

function checkRename(
  { id, variable, value, requiredName }: NamedItem,
  moved: readonly NamedItem[],
  { held }: KnownNames,
): void {
  if (requiredName !== undefined && requiredName !== variable)
    throw new UserError(
      `Item ${id} must stay ${requiredName}: programs read it from settings' env by that name.`,
    );
  if (isReserved(variable))
    throw new UserError(
      `${variable} means something to Claude Code or the shell. Choose another name.`,
    );
  // A name that only references use so far is the user's to fill.
  const valued = held.filter(([, its]) => its !== undefined);
  const planned = moved.map((item): [string, string] => [item.variable, item.value]);
  if (!isFreeFor(variable, value, [...valued, ...planned]))
    throw new UserError(`${variable} already stands for another value. Choose another name.`);
}
