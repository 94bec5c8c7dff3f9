import { withPlainLineEnds } from '../../syntax/span.ts';

const TEST_ATTRIBUTE = /^[ \t]*#\[(cfg\((all\()?test\b.*\]\s*(?!\s|mod \w+;|use )|(\w+::)?test\b)/m;

/** The tests that a Rust file holds itself. By custom they come last, so this is all from the first. */
export function inlineTestsOf(path: string, text: string): string | undefined {
  const start = path.endsWith('.rs') ? text.search(TEST_ATTRIBUTE) : -1;
  return start === -1 ? undefined : withPlainLineEnds(text.slice(start));
}
