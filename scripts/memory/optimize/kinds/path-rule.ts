// A section about one part of the project, which can load when Claude works there.
import { series } from '../../../syntax/phrases.ts';
import { linesOf, type Advice, type Lines } from '../advice.ts';
import type { Part } from '../page.ts';
import type { Project } from '../project.ts';
import { isInstruction } from '../wording/directives.ts';
import { phrases, plain, saysOnly, vocabulary, wordsOf } from '../wording/vocabulary.ts';
import { isDependency } from './dependency-list.ts';

const AREAS: [heading: RegExp, folders: string[]][] = [
  [
    /\b(?:front-?end|ui|react|components?|styling)\b/,
    ['frontend', 'client', 'web', 'ui', 'components'],
  ],
  [/\bback-?end\b/, ['backend', 'server', 'api']],
  [/\b(?:api|endpoints?|routes?)\b/, ['api', 'routes', 'controllers', 'handlers']],
  [/\b(?:database|db|migrations?|prisma)\b/, ['db', 'database', 'migrations', 'prisma', 'models']],
  [/\b(?:infrastructure|terraform)\b/, ['infra', 'infrastructure', 'terraform']],
  [/\b(?:i18n|translations?|locali[sz]ation|internationali[sz]ation)\b/, ['i18n', 'locales']],
];

const EXTENSIONS = new Map(
  Object.entries({
    python: 'py',
    go: 'go',
    rust: 'rs',
    ruby: 'rb',
    sql: 'sql',
    css: 'css',
    swift: 'swift',
    kotlin: 'kt',
    java: 'java',
  }),
);

/** Folders that hold nearly everything, and so narrow nothing. */
const CATCH_ALL = /^(?:\.|src|lib|app|apps|packages|source|internal|pkg|docs?|scripts|\.claude)$/;
const SIDE_FOLDER = /\b(?:tests?|examples?|fixtures|assets|templates|public)\b/;
/** These matter whichever file is open, or when none is. */
const EVERYWHERE =
  /\b(?:security|safety|git|commits?|set ?up|overview|workflow|context|architecture|structure|endpoints|reference)\b/;
const HEADING_NOISE = vocabulary(
  'and the for with in of code rules conventions guidelines standards patterns notes style module package service layer development working specific design best practices',
);
const TESTING = /\btest(?:s|ing)?\b/;
/** That tests must be written or run has to be known before any test is open. */
const DUTY_TO_TEST = phrases(`
  (?:write|add|include) (?:\\w+ ){0,2}tests? (?:for (?:all|every|each|any|new)|first|before)|tdd|test[- ]driven
  (?:needs?|requires?|must have) (?:\\w+ ){0,2}tests?|coverage (?:must|should)|before (?:\\w+ )?(?:commit|push)\\w*`);

export function asPathRule(part: Part, project: Project): Advice | undefined {
  if (!holdsConventions(part)) return undefined;
  const paths = scopeOf(part, project);
  if (paths.length === 0) return undefined;
  const { line, endLine, heading } = part;
  const message = `It seems to concern only ${series(paths)}. As a rule, it loads when Claude reads a file there.`;
  return {
    line,
    endLine,
    kind: 'path-rule',
    action: 'move',
    to: 'rule',
    heading,
    paths,
    keep: TESTING.test(plain(heading)) ? dutiesIn(part) : [],
    message,
  };
}

/** Conventions are also worded as a list of facts, such as "Handlers return plain objects." */
function holdsConventions({ statements }: Part): boolean {
  const facts = statements.filter(
    ({ form, text }) => form === 'bullet' && /^\p{Lu}.*\.$/u.test(text),
  );
  return facts.length > 1 || statements.some(({ text }) => isInstruction(text));
}

function dutiesIn({ statements }: Part): Lines[] {
  return statements.filter(({ text }) => DUTY_TO_TEST.test(plain(text))).map(linesOf);
}

function scopeOf(part: Part, project: Project): string[] {
  const heading = plain(part.heading);
  const inHeading = foldersIn(part.heading, project);
  if (inHeading.length > 0) return globs(inHeading);
  if (EVERYWHERE.test(heading)) return [];
  if (TESTING.test(heading)) return testPatterns(project);

  const words = wordsOf(heading).filter((word) => !saysOnly(word, HEADING_NOISE));
  const extensions = words.flatMap((word) => EXTENSIONS.get(word) ?? []);
  const minor = (words.length === extensions.length ? extensions : []).filter(
    (extension) => project.shareOf(extension) > 0 && project.shareOf(extension) < 0.8,
  );
  if (minor.length > 0) return minor.map((extension) => `**/*.${extension}`);

  const mentioned = part.statements.flatMap(({ text }) => foldersIn(text, project));
  const ofAreas = AREAS.flatMap(([pattern, folders]) => (pattern.test(heading) ? folders : []));
  // One word of a longer heading may match a folder by chance, unless the text names it too
  // or the others name a library, as in "Redux slices".
  const isTopic = (word: string): boolean =>
    words.every((other) => other === word || isDependency(other, project)) ||
    mentioned.some((way) => way.includes(word));
  const names = [...words.filter(isTopic), ...ofAreas];
  const named = names
    .flatMap((name) => [name, `${name}s`])
    .flatMap((name) => project.foldersNamed(name))
    .filter((way) => !CATCH_ALL.test(way) && !SIDE_FOLDER.test(way));
  // The folders that the text names join in, so that no instruction misses its files.
  const scope = named.length > 0 ? globs([...named, ...mentioned]) : [];
  if (scope.length > 0) return scope.length <= 5 ? scope : [];
  const isAllAboutOne =
    mentioned.length >= Math.max(2, part.statements.length / 2) && globs(mentioned).length === 1;
  return isAllAboutOne ? globs(mentioned) : [];
}

/** For each path in the text, the deepest folder of it that exists. */
function foldersIn(text: string, { folders }: Project): string[] {
  return (text.match(/[\w.@/-]+/g) ?? [])
    .filter((word) => /^\w.*\//.test(word))
    .flatMap((way) => {
      const steps = way.split('/').filter(Boolean).slice(0, 6);
      const deepest = steps
        .map((_, index) => steps.slice(0, index + 1).join('/'))
        .findLast((prefix) => folders.at(-1)?.hasFolder(prefix));
      return deepest === undefined || CATCH_ALL.test(deepest) ? [] : deepest;
    });
}

function globs(folders: string[]): string[] {
  const distinct = [...new Set(folders)];
  return distinct
    .filter((way) => !distinct.some((other) => way.startsWith(`${other}/`)))
    .map((way) => `${way}/**`);
}

function testPatterns(project: Project): string[] {
  const patterns = project.code('test').flatMap((way) => {
    const folder = /(?:^|\/)(tests?|__tests__|spec|e2e)\//.exec(way)?.[1];
    if (folder) return `**/${folder}/**`;
    const suffix = /[._](?:test|spec)\./.exec(way)?.[0];
    return suffix ? `**/*${suffix}*` : /(?:^|\/)test_/.test(way) ? '**/test_*' : [];
  });
  return [...new Set(patterns)];
}
