import { cached } from '../cached.ts';
import { groupBy } from '../group-by.ts';
import type { ProjectFiles } from '../project/project-files.ts';
import { ecosystemOf, type Ecosystem } from '../roles/ecosystem.ts';
import { inlineTestsOf } from './inline-tests.ts';
import type { Language } from './language.ts';
import { go } from './languages/go.ts';
import { jvm } from './languages/jvm.ts';
import { node } from './languages/node.ts';
import { python } from './languages/python.ts';
import { ruby } from './languages/ruby.ts';
import { rust } from './languages/rust.ts';
import { nearestTo, subjectOf } from './namesakes.ts';

const BY_NAME_ONLY: Language = {
  referencesOf: () => [],
  addressesOf: () => ({ direct: [], indirect: [] }),
};
const LANGUAGES = { node, python, rust, go, ruby, jvm, other: BY_NAME_ONLY };

/** Gives a source's tests, the best first. A Rust file with tests of its own is among them. */
export function testFinder(project: ProjectFiles): (source: string) => string[] {
  const indexes = new Map<Ecosystem, TestIndex>();
  return (source) => {
    const ecosystem = ecosystemOf(source);
    if (ecosystem === undefined) return [];
    return cached(indexes, ecosystem, () => new TestIndex(project, ecosystem)).testsOf(source);
  };
}

class TestIndex {
  readonly #project: ProjectFiles;
  readonly #language: Language;
  readonly #testsByReference: Map<string, string[]>;
  readonly #testsBySubject: Map<string, string[]>;
  readonly #sourcesBySubject: Map<string, string[]>;
  readonly #meant = new Map<string, string[]>();
  readonly #importers = new Map<string, string[]>();

  constructor(project: ProjectFiles, ecosystem: Ecosystem) {
    const language: Language = LANGUAGES[ecosystem];
    const isOurs = (path: string): boolean => ecosystemOf(path) === ecosystem;
    const subject = (path: string): string[] => [subjectOf(path, project)];
    const tests = project.withRole('test').filter(isOurs);
    this.#project = project;
    this.#language = language;
    this.#testsByReference = groupBy(tests, (test) => language.referencesOf(test, project));
    this.#testsBySubject = groupBy(tests, subject);
    this.#sourcesBySubject = groupBy(project.withRole('source').filter(isOurs), subject);
  }

  testsOf(source: string): string[] {
    const project = this.#project;
    const subject = subjectOf(source, project);
    const importers = this.#importersOf(source);
    const namesakes = (this.#testsBySubject.get(subject) ?? []).filter((test) =>
      this.#sourcesMeantBy(test, subject).includes(source),
    );
    const users = this.#referring(this.#language.addressesOf(source, project).indirect);
    const own = inlineTestsOf(source, project.textOf(source)) === undefined ? [] : [source];
    const all = [...new Set([...own, ...namesakes, ...importers, ...users])];
    const isNear = (test: string): boolean => project.packageOf(test) === project.packageOf(source);
    return [...all.filter(isNear), ...all.filter((test) => !isNear(test))];
  }

  /** Of several sources with one name, a test means the one that it imports, or else the nearest. */
  #sourcesMeantBy(test: string, subject: string): string[] {
    return cached(this.#meant, test, () => {
      const sources = this.#sourcesBySubject.get(subject) ?? [];
      const imported = sources.filter((source) => this.#importersOf(source).includes(test));
      return imported.length > 0 ? imported : nearestTo(test, sources, this.#project);
    });
  }

  #importersOf(source: string): string[] {
    return cached(this.#importers, source, () =>
      this.#referring(this.#language.addressesOf(source, this.#project).direct),
    );
  }

  #referring(addresses: string[]): string[] {
    return addresses.flatMap((address) => this.#testsByReference.get(address) ?? []);
  }
}
