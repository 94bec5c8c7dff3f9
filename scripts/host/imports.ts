// `@path` imports in memory and rule files, as Claude Code finds them.
import { extname } from 'node:path';
import { outline, textRuns, type Block, type Outline } from '../syntax/markdown.ts';
import { spanAt, type Span } from '../syntax/span.ts';

export interface Import {
  /** What Claude Code looks for: without a `#section`, and with its spaces unescaped. */
  path: string;
  /** From the `@` to the end of the path. */
  span: Span;
}

/** How many imports may lie between a memory or rule file and a file that still loads. */
export const MAX_IMPORT_HOPS = 4;

const TEXT_EXTENSIONS = new Set(
  `md txt text rst adoc asciidoc org tex latex json yaml yml toml xml csv ini cfg conf config
  properties env lock log diff patch html htm css scss sass less sh bash zsh fish ps1 bat cmd sql
  graphql gql proto vue svelte astro ejs hbs pug jade js ts tsx jsx mjs cjs mts cts py pyi pyw rb erb
  rake go rs java kt kts scala c cpp cc cxx h hpp hxx cs swift php pl pm lua r dart ex exs erl hrl
  clj cljs cljc edn hs lhs elm ml mli f f90 f95 for cmake make makefile gradle sbt`.split(/\s+/),
);

/** The at sign follows a space, or the markers of a quotation. */
const IMPORT = /@(?<=(?:\s|^>*)@)((?:[^\s\\#]|\\ )+)/gm;
const PATH_START = /^([\w.-]|~\/|\/.)/;
/** Only a Markdown file may end a sentence: `@package.json.` names a file with a final dot. */
const CLOSING_PUNCTUATION = /(?<=\.md)[.,:;!?)\]}]+$/i;
const TAG_AT_LINE_START = /^ {0,3}<\/?[a-z][\w-]*/gim;

/** The imports in a file's body. Most name no file: a package scope or a handle is one too. */
export function importsIn(text: string, bodyStart = 0): Import[] {
  if (!text.includes('@', bodyStart)) return [];
  return memoryOutline(text, bodyStart)
    .blocks.flatMap((block) => scannedParts(text, block))
    .flatMap(({ start, end }) => importsInPlainText(text.slice(start, end), start));
}

/** Unlike CommonMark, Claude Code takes `<my_rules>` for a tag, which can open an HTML block. */
export function memoryOutline(text: string, bodyStart: number): Outline {
  return outline(
    text.replace(TAG_AT_LINE_START, (tag) => tag.replaceAll('_', '-')),
    bodyStart,
  );
}

/** Whether a file of this name is read when it is imported. */
export function isImportableType(path: string): boolean {
  const extension = extname(path);
  return extension === '' || TEXT_EXTENSIONS.has(extension.slice(1).toLowerCase());
}

/** The import that names `path`. */
export function writeImport(path: string): string {
  return `@${PATH_START.test(path) ? '' : './'}${path.replaceAll(' ', '\\ ')}`;
}

function scannedParts(text: string, { kind, span }: Block): Span[] {
  const source = text.slice(span.start, span.end);
  if (!source.includes('@')) return [];
  if (kind === 'prose') return textRuns(text, span);
  // Of all HTML, only what follows a comment on its last line is scanned.
  const isComment = kind === 'html' && source.trimStart().startsWith('<!--');
  const commentEnd = isComment ? source.lastIndexOf('-->') : -1;
  return commentEnd === -1 ? [] : [{ start: span.start + commentEnd + 3, end: span.end }];
}

function importsInPlainText(text: string, offset: number): Import[] {
  return [...text.matchAll(IMPORT)].flatMap(({ index, 1: word = '' }) => {
    const written = word.replace(CLOSING_PUNCTUATION, '');
    if (!PATH_START.test(written)) return [];
    return {
      path: written.replaceAll('\\ ', ' '),
      span: spanAt(offset + index, written.length + 1),
    };
  });
}
