// What the code itself says: who imports whom, and whose edit uses a name that another's declares.
import { posix } from 'node:path';
import { captures, declaredNames } from '../../../syntax/declarations.ts';
import { cached } from '../../../workspace/cached.ts';
import { groupBy } from '../../../workspace/group-by.ts';
import { ecosystemOf } from '../../../workspace/roles/ecosystem.ts';
import { isCode, tied, type Item, type Tie } from './item.ts';

const DECLARATION =
  /\b(?:function|def|fn|fun|func(?: \([^()\n]*\))?|class|struct|enum|trait|interface|^(?:export |pub )?(?:type|const))[ \t]+([A-Za-z_]\w*)/gm;
/** `parseLine`, `max_size`: unlike `parse`, two files do not share it by chance. */
const COMPOUND = /[a-z\d][A-Z]|[A-Za-z\d]_[A-Za-z]/;
/** A shorter edit, such as a closing brace, is the same in two files by chance. */
const MIN_SAME_EDIT = 20;

export function codeTies(items: Item[]): { together: Tie[]; needs: Tie[] } {
  const imports = importTies(items);
  const names = nameTies(items.filter(isCode));
  const uses = [...imports.uses, ...names.uses];
  // Within a package, a new thing and its first use are one change. Another package follows it.
  const isNear = ([user, used]: Tie): boolean => user.home === used.home && isCode(user);
  return {
    together: [...imports.breaks, ...names.breaks, ...uses.filter(isNear), ...sameEdits(items)],
    needs: [...imports.needs, ...uses],
  };
}

/** `breaks`: committed apart, in either order, one would refer to what is not there. */
function importTies(items: Item[]): Record<'needs' | 'uses' | 'breaks', Tie[]> {
  const edited = items.filter(({ kind }) => kind !== 'whitespace');
  const byPath = new Map(edited.map((item) => [item.path, item]));
  const vanished = new Map(
    edited
      .filter(({ from, after }) => from ?? !after)
      .map((item) => [item.from ?? item.path, item]),
  );
  const tiesTo = (item: Item, paths: string[], targets: Map<string, Item>): Tie[] =>
    paths.flatMap((path) => targets.get(path) ?? []).map((target) => [item, target]);
  const touchedNames = new Map<Item, string[]>();
  const isUse = ([user, used]: Tie): boolean =>
    (!used.before && user.after !== undefined) ||
    cached(touchedNames, used, () => touchedNamesOf(used)).some((name) => user.words.has(name));

  const needs = edited.flatMap((item) => tiesTo(item, item.imports.files, byPath));
  return {
    needs,
    uses: needs.filter(isUse),
    breaks: edited.flatMap((item) => tiesTo(item, item.earlierImports.files, vanished)),
  };
}

/** What a module offers, where its edit mentions it. */
function touchedNamesOf({ path, before, after, words }: Item): string[] {
  const declared = [before, after].flatMap((version) => declaredNames(path, version?.text ?? ''));
  return declared.filter((name) => words.has(name));
}

/** This needs no import, so it also finds methods, and files of one Go or Java package. */
function nameTies(code: Item[]): Record<'uses' | 'breaks', Tie[]> {
  const declarers = groupBy(code, ({ addedLines, removedLines }) =>
    captures([...addedLines, ...removedLines].join('\n'), DECLARATION).filter((name) =>
      COMPOUND.test(name),
    ),
  );
  const ties: Record<'uses' | 'breaks', Tie[]> = { uses: [], breaks: [] };
  for (const user of code) {
    for (const name of user.words) {
      const [declarer, rival] = declarers.get(name) ?? [];
      if (!declarer || rival || declarer === user || !canReach(user, declarer)) continue;
      const wasThere = declarer.before?.text?.includes(name) && user.before?.text?.includes(name);
      ties[wasThere ? 'breaks' : 'uses'].push([user, declarer]);
    }
  }
  return ties;
}

/** What a test declares serves its neighbours only. */
function canReach(user: Item, declarer: Item): boolean {
  if (ecosystemOf(user.path) !== ecosystemOf(declarer.path)) return false;
  return declarer.kind === 'source' || posix.dirname(user.path) === posix.dirname(declarer.path);
}

/** A search and replace. */
function sameEdits(items: Item[]): Tie[] {
  const modified = items.filter((item) => item.kind === 'source' && item.before && item.after);
  const byEdit = groupBy(modified, ({ addedLines, removedLines }) => {
    const edit = [...removedLines, '', ...addedLines].join('\n');
    return edit.length < MIN_SAME_EDIT ? [] : [edit];
  });
  return [...byEdit.values()].flatMap(tied);
}
