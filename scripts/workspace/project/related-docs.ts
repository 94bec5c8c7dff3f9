import { basename, dirname } from 'node:path';
import { captures, declaredNames } from '../../syntax/declarations.ts';
import { cached } from '../cached.ts';
import { groupBy } from '../group-by.ts';
import { isWithin, portablePath } from '../paths.ts';
import { COMMON_NAME, foldName, modulePathOf, stemOf } from './module-name.ts';
import type { ProjectFiles } from './project-files.ts';

const README = /^readme\b/i;
/** A changelog, or a folder of entries that become one. The group is the folder that it serves. */
const CHANGELOG =
  /^(.*?)(?:[\\/]docs?)?[\\/](?:(?:change-?log|changes|history|news|release[-_]?notes)(?:\.\w+)?|(?:\.changeset|changelog(?:\.d|s)?|changes|newsfragments)[\\/](?!readme)[^\\/]+)$/i;
const WORD = /\w[\w./-]*\w/g;
const CODE_SPAN = /`([\w.-]+)(?:\(\))?`/g;
/** `user-store`, `userStore`: unlike `store`, no sentence has it by chance. */
const COMPOUND = /[a-z\d][-_.]\w|[a-z\d][A-Z]/;

export class RelatedDocs {
  readonly #project: ProjectFiles;
  readonly #words = new Map<string, Set<string>>();
  #byMention: Map<string, string[]> | undefined;

  constructor(project: ProjectFiles) {
    this.#project = project;
  }

  /** The best first: pages of its name, pages that name it, the nearest README, changelogs. */
  of(source: string): string[] {
    const docs = this.#project.withRole('doc');
    const byMention = (this.#byMention ??= groupBy(docs, (doc) => this.#mentionsIn(doc)));
    const isPage = (doc: string): boolean =>
      !CHANGELOG.test(doc) && !this.#belongsElsewhere(doc, source);
    const [ofFile = [], ofFolder = []] = this.#topicsOf(source).map((topic) =>
      docs.filter((doc) => pageNameOf(doc) === topic),
    );
    const naming = this.#spellingsOf(source).flatMap((spelling) => byMention.get(spelling) ?? []);
    const pages = [...ofFile, ...naming, ...ofFolder].filter(isPage);
    const readmes = above(source, docs, (doc) => README.test(basename(doc)) && dirname(doc));
    const changelogs = above(source, docs, (doc) => CHANGELOG.exec(doc)?.[1]);
    return [...new Set([...pages, ...readmes.slice(0, 1), ...changelogs])];
  }

  /** Too loose to send anyone to a page, but enough to credit one that was just edited. */
  touchesOn(doc: string, source: string): boolean {
    const words = cached(
      this.#words,
      doc,
      () =>
        new Set(
          this.#project
            .textOf(doc)
            .match(/\w[\w-]*/g)
            ?.map(foldName),
        ),
    );
    const declared = declaredNames(source, this.#project.textOf(source)).map(foldName);
    return [...this.#topicsOf(source), ...declared].some(
      (name) => name.length > 2 && !COMMON_NAME.test(name) && words.has(name),
    );
  }

  /** The names of the file and of its folder, where they tell anything. */
  #topicsOf(source: string): string[] {
    const folder = dirname(source) === this.#project.root ? '' : basename(dirname(source));
    return [stemOf(source), folder].map(foldName).filter((name) => name && !COMMON_NAME.test(name));
  }

  /** `billing/tax.py`, `billing.tax`, `tax.py` and `tax`, each folded as a mention is. */
  #spellingsOf(source: string): string[] {
    const { root } = this.#project;
    const file = portablePath(root, source).split('/');
    const module = portablePath(root, modulePathOf(source)).split('/');
    const qualified = [
      file.slice(-2).join('/'),
      module.slice(-2).join('/'),
      module.slice(-2).join('.'),
    ];
    const bare = [basename(source), basename(modulePathOf(source))].filter(
      (name) => !COMMON_NAME.test(foldName(stemOf(name))),
    );
    return [...qualified, ...bare].map(foldName);
  }

  #mentionsIn(doc: string): string[] {
    const text = this.#project.textOf(doc);
    const words = [...new Set(text.match(WORD))].filter(
      (word) => word.includes('/') || COMPOUND.test(word),
    );
    const endings = words.flatMap((word) => [
      word.split('/').slice(-2).join('/'),
      word.split('.').slice(-2).join('.'),
      word.slice(word.lastIndexOf('/') + 1),
    ]);
    return [...endings, ...captures(text, CODE_SPAN)].map(foldName);
  }

  /** Whether a doc lies in another package, and not in one that is itself the documentation. */
  #belongsElsewhere(doc: string, source: string): boolean {
    const home = this.#project.packageOf(doc);
    return !isWithin(home, source) && !/^(docs?|documentation|website|site)$/.test(basename(home));
  }
}

/** `docs/tax.md` and `docs/tax/index.md` are both the page `tax`. */
function pageNameOf(doc: string): string {
  return foldName(basename(modulePathOf(doc)));
}

/** The docs that serve a folder above the source, the nearest first. */
function above(
  source: string,
  docs: string[],
  folderServedBy: (doc: string) => string | false | undefined,
): string[] {
  return docs
    .map((doc) => ({ doc, folder: folderServedBy(doc) || '' }))
    .filter(({ folder }) => folder !== '' && isWithin(folder, source))
    .sort((a, b) => b.folder.length - a.folder.length)
    .map(({ doc }) => doc);
}
