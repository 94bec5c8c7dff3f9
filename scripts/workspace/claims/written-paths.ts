// Which words on a page are paths in a repository.
import { spanAt, type Span } from '../../syntax/span.ts';
import type { Call } from './calls.ts';
import type { Mention } from './mentions.ts';

export interface WrittenPath {
  /** Without a leading `./`, a trailing slash, or the line or symbol that follows it. */
  way: string;
  at: Span;
  /** `unclear`: with no extension or final slash, it may be a branch, a package or a method. */
  shape: 'file' | 'folder' | 'unclear';
  mention: Mention;
  /** The folder that its command runs in, if the page says. */
  folder?: string | undefined;
}

const PATH = /^((?:\.{1,2}\/)*[\w.][\w.+-]*(?:\/[\w.+-]+)*\/?)(?:(?::{1,2}|#)[\w:.,()-]*)?$/;
const EXTENSION =
  /\w\.(?:[cm]?[jt]sx?|json[c5]?|ya?ml|toml|mdx?|mdc|rst|txt|py|pyi|rs|go|rb|java|kt|swift|cs|c|h|cc|cpp|hpp|php|exs?|lua|sh|bash|ps1|sql|s?css|html|vue|svelte|astro|proto|graphql|prisma|tf|nix|xml|ini|cfg|ipynb)$/;
const PLACEHOLDER =
  /(?:^|[/_.-])(?:foo|bar|baz|qux|x{1,4}|xyz|abc|y{4}|n{2,4}|my|your|some|example|sample|path\/to|name|filename|file\d?|new|other|specific)(?=[/_.-]|$)|\.\.\./i;
const CAMEL_PLACEHOLDER =
  /(?:^|\/|use)(?:[Mm]y|[Yy]our|[Nn]ew|[Ss]ome|Foo)[A-Z]|Name\.|[/_-]N\b|^[A-Z_]{3,}\//;
const OUTPUT =
  /(?:^|\/)(?:dist|build|out|output|target|coverage|node_modules|\.?venv|te?mp|\.?cache|logs?|generated|vendor|\.git)(?:\/|$)|\.local\./;
/** Programs whose operands must exist already. */
const READS_OPERANDS =
  /^(?:node|tsx|ts-node|bun|deno|python3?|ruby|(?:ba|z)?sh|source|pytest|vitest|jest|cat|chmod)$/;
const POINTER =
  /(?:(?:^|\W)(?:see|refer to)|\b(?:is|are|lives?|defined|configured|documented|described) in)\s+$/i;
const LAUNCHER = /^(?:npx|bunx|uv|poetry|pnpm|yarn|run|exec|sudo)$/;

export function pathsInSpans(mentions: readonly Mention[]): WrittenPath[] {
  return mentions.flatMap((mention) => {
    const [line] = mention.lines;
    const isLinkText = mention.before.endsWith('[') && /^\][([]/.test(mention.after);
    if (!line || mention.form !== 'span' || isLinkText) return [];
    const isPath = line.text.includes('/') || isPointedTo(line.text, mention);
    return (isPath && asPath(line.text, line.start, mention)) || [];
  });
}

/** A bare name is mostly a kind of file, unless the reader is sent to it. */
function isPointedTo(name: string, { before }: Mention): boolean {
  return EXTENSION.test(name) && POINTER.test(before);
}

/** The script that a command starts. Its further arguments are most often made up. */
export function pathsInCalls(calls: readonly Call[]): WrittenPath[] {
  return calls.flatMap(({ words, mention, folder }) => {
    if (mention.form === 'span' && words.length === 1) return [];
    const [program, ...args] = words.slice(words.findIndex(({ text }) => !LAUNCHER.test(text)));
    if (!program) return [];
    const operand = args.find(({ text }) => !/^(?:[-+]|run$)/.test(text));
    const isRun = program.text.startsWith('./') || program !== words[0] || args.length > 0;
    const word = READS_OPERANDS.test(program.text) ? operand : isRun ? program : undefined;
    const path = word?.text.includes('/') && asPath(word.text, word.at.start, mention);
    return path && path.shape !== 'folder' ? { ...path, folder } : [];
  });
}

function asPath(text: string, start: number, mention: Mention): WrittenPath | undefined {
  const written = text.length < 200 ? PATH.exec(text)?.[1] : undefined;
  if (!written) return undefined;
  if ([PLACEHOLDER, CAMEL_PLACEHOLDER, OUTPUT].some((sign) => sign.test(written))) return undefined;
  const shape = written.endsWith('/') ? 'folder' : EXTENSION.test(written) ? 'file' : 'unclear';
  const way = written.replace(/^\.\/|\/$/g, '');
  return way ? { way, at: spanAt(start, written.length), shape, mention } : undefined;
}
