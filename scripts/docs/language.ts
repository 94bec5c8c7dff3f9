import { portablePath } from '../workspace/paths.ts';
import { renderedTextOf } from './links/rendered-text.ts';
import type { Page } from './page.ts';

const LATIN_LETTER = /[a-z]/gi;
const OTHER_LETTER = /[^\P{L}a-z]/giu;
/** As in `docs/pt-BR/` or `README.de.md`. Codes that are also common folder names are left out. */
const TRANSLATION =
  /(?:^|\/)(?:translations|locales)\/(?!en\b)|(?:^|[/._])(?:de|es|fr|it|nl|pl|pt|tr|vi)(?:[-_][A-Z]{2})?(?:\/|\.\w+$)/;

/** A rule that goes by the wording of a page knows only English. */
export function isInEnglish({ file, project }: Page): boolean {
  if (TRANSLATION.test(portablePath(project.root, file.path))) return false;
  const letters = (kind: RegExp): number => renderedTextOf(file).match(kind)?.length ?? 0;
  return letters(OTHER_LETTER) * 10 <= letters(LATIN_LETTER);
}
