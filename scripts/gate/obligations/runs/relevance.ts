const TELLING_WORD =
  /test|spec|e2e|cover|check|\b(jest|mocha|ava|tap|jasmine|cypress|pest|[tn]ox|nose2|rake|mvnw?|gradlew?|cargo|p?npm|yarn|bun)\b/i;

/** Most commands plainly run no test, and the hook need not load a parser for them. */
export function mayRunTests(command: string): boolean {
  return TELLING_WORD.test(command);
}
