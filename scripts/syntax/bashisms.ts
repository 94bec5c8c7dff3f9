import type { ShellScript, SimpleCommand } from './shell-script.ts';
import { spanAt, type Span } from './span.ts';

const BASH_BUILTIN = /^(source|declare|typeset|shopt|let|pushd|popd|mapfile|readarray)$/;

/** Where a script needs bash, in the order of the text. A POSIX `sh` such as dash fails there. */
export function bashismsIn(text: string, script: ShellScript): Span[] {
  const keyword = /(?<=^|; )function [\w-]+(?=\s*[({])/m.exec(text);
  // Inside a word it belongs to another language, such as awk.
  const isKeyword = (at: number): boolean =>
    !script.commands.some(({ span }) => span.start < at && at < span.end);
  return [
    ...script.bashSyntax,
    ...script.commands.flatMap(bashismsOf),
    ...script.variables.filter(({ name }) => name === 'BASH_SOURCE').map(({ span }) => span),
    ...(keyword && isKeyword(keyword.index) ? [spanAt(keyword.index, keyword[0].length)] : []),
  ].sort((a, b) => a.start - b.start);
}

function bashismsOf({ words, redirects }: SimpleCommand): Span[] {
  const program = words[0]?.value ?? '';
  const bashWords = words.filter(
    ({ value }, index) =>
      (index === 0 && BASH_BUILTIN.test(value)) ||
      (program === 'set' && value === 'pipefail') ||
      ((program === '[' || program === 'test') && value === '=='),
  );
  const bashRedirects = redirects.filter(({ operator }) => operator.startsWith('&>'));
  return [...bashWords, ...bashRedirects].map(({ span }) => span);
}
