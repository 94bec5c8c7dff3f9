import { unescape } from 'node:querystring';
import type { Span } from '../../syntax/span.ts';
import type { Link } from './link.ts';

/** A link's target within the repository, decoded. */
export interface Address {
  /** Empty for the page itself. */
  path: string;
  pathSpan: Span;
  fragment: string;
  fragmentSpan: Span;
}

const MAX_LENGTH = 500;
const EXTERNAL = /^([a-z][a-z\d+.-]*:|\/\/)/i;
const VARIABLE = /[{}<>$*|^"`[\]…]|\.\.\.|^[@~!%:=]|%s|__[A-Z]|&#?\w+;/;
const PLACEHOLDER =
  /path[/_-]to[/_-]|(^|[/_-])(your|my|some|foo|bar|xxx+|n{3,}|yyyy|todo|tbd|placeholder|url|link)([/_.-]|$)/i;

/** Undefined for a URL, for data, and for a target that is filled in later. */
export function addressOf({ target, span }: Link): Address | undefined {
  if (target.length > MAX_LENGTH || EXTERNAL.test(target) || VARIABLE.test(target))
    return undefined;
  const [beforeFragment = ''] = target.split('#', 1);
  const [path = ''] = beforeFragment.split('?', 1);
  const fragment = target.slice(beforeFragment.length + 1);
  return {
    path: unescaped(path),
    pathSpan: { start: span.start, end: span.start + path.length },
    fragment: unescaped(fragment),
    fragmentSpan: { start: span.end - fragment.length, end: span.end },
  };
}

/** Whether a path that leads nowhere only shows what a link looks like. */
export function isPlaceholderPath(path: string): boolean {
  return PLACEHOLDER.test(path);
}

/** A path as it is written in a link. */
export function encodePath(path: string, { syntax, kind }: Link): string {
  if (syntax === 'rst' && kind !== 'link') return path;
  return path.replace(/[ #%()?]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** Unlike `decodeURIComponent`, `unescape` puts up with a stray percent sign. */
function unescaped(text: string): string {
  return unescape(text.replace(/\\([_()#.&-])/g, '$1'));
}
