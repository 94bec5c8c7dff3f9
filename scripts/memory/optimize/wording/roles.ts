import { GLUE, vocabulary } from './vocabulary.ts';

/** What a note may say of a file or a folder, and still tell no more than its name does. */
export const FILE_ROLES = vocabulary(
  GLUE.replace(/\b(?:always|should|must|all|every|each|use|using|used)\b/g, ''),
  `file folder directory source code main root project app application entry point entrypoint
  shared common reusable custom utility helper function config configuration settings documentation
  static asset public definition type test unit suite component ui react typescript dependencies package manifest script readme`,
);

/** What a note may say of a dependency, and still tell no more than its own page does. */
export const PACKAGE_ROLES = vocabulary(
  'a an the and for with of as we use is our',
  `library framework tool tooling runtime language package dependency version engine client server driver utility helper plugin
  frontend backend web ui http api css styling style component icon routing router state management form handling
  database orm sql schema validation data fetching request date time manipulation parsing logging logger
  test testing runner unit e2e end to lint linter linting format formatter formatting code bundler bundling build dev development
  type checking checker safety static typed queue job task cache caching migration animation chart first js asgi`,
);
