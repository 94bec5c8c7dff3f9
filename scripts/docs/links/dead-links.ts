import { replace, unsafe } from '../../audit/fix.ts';
import type { Problem } from '../../audit/rule.ts';
import { quote } from '../../syntax/phrases.ts';
import { repositoryRoot } from '../../workspace/git/repository.ts';
import { memoize } from '../../workspace/memoize.ts';
import { portablePath } from '../../workspace/paths.ts';
import { isChangelog } from '../changelog.ts';
import type { Page } from '../page.ts';
import { audienceOf } from './audience.ts';
import { destinationsOf, type Destination } from './destinations.ts';
import { replacementFor, wayTo } from './replacement.ts';

interface DeadLink extends Problem {
  /** Whether neither a generator nor the author's intent could explain it. */
  isCertain: boolean;
}

const NOUNS = { link: 'link', image: 'image', include: 'include', document: 'reference' };
const FRONT_PAGE = /(^|\/)(README|CONTRIBUTING|SECURITY|INSTALL)[^/]*$/i;
const PLAN = /(^|\/)(plans|proposals)\//i;
const BARE_DOMAIN = /^(www\.[\w.-]+|[\w-][\w.-]*\.(com|org|net|io|dev|ai))(\/|$)/;

export const deadLinksOf = memoize((page: Page): DeadLink[] =>
  destinationsOf(page)
    .filter(({ state }) => state === 'missing')
    .flatMap((destination) => describe(page, destination)),
);

function describe(page: Page, destination: Destination): DeadLink | [] {
  const { file, project } = page;
  const { link, address, path } = destination;
  const common = { file, at: address.pathSpan };
  if (BARE_DOMAIN.test(address.path)) {
    const scheme = quote(`https://${link.target}`);
    const message = `Without a scheme, this is read as a file's path. Write ${scheme}.`;
    const fix = unsafe(replace(file, link.span, `https://${link.target}`));
    return { ...common, message, fix, isCertain: false };
  }

  const replacement = replacementFor(page, destination);
  if (!replacement && draftsOtherPages(page)) return [];
  const way = replacement && wayTo(page, replacement, destination);
  const fault = `This ${NOUNS[link.kind]} leads nowhere: there is no ${quote(portablePath(project.root, path))}.`;
  return {
    ...common,
    cause: path,
    message: `${fault} ${way ? `Did you mean ${quote(way)}?` : 'Correct it or remove it.'}`,
    fix: way ? unsafe(replace(file, address.pathSpan, way)) : undefined,
    isCertain: isReadInPlace(page) && (way !== undefined || FRONT_PAGE.test(file.path)),
  };
}

/** A prompt or a plan shows what is to be written, with links that are made up or meant from there. */
function draftsOtherPages(page: Page): boolean {
  return audienceOf(page) === 'model' || PLAN.test(portablePath(page.project.root, page.file.path));
}

/** A changelog speaks of the past. Outside a repository, the folder may be only a part of what the page belongs to. */
function isReadInPlace(page: Page): boolean {
  return (
    page.format === 'markdown' &&
    !isChangelog(page) &&
    audienceOf(page) === 'repository' &&
    repositoryRoot(page.project.root) !== undefined
  );
}
