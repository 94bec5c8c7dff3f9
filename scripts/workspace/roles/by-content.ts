// Code that is named like any other, but that nobody wrote or that does nothing.
import type { FileRole } from './by-path.ts';
import { ecosystemOf, type Ecosystem } from './ecosystem.ts';

const HEADER_LINES = 20;
const COMMENT_LINE = /^\s*(\/\/|\/?\*|#|"""|<!--|--)/;
const GENERATED_NOTICE =
  /@generated\b|\bDO NOT EDIT\b|^\W*(code |file )?(auto-?|automatically )?generated (by|from|with|code|file)\b|^\W*(auto-?|automatically )generated\b|\b(file|code) (is|was|has been) (auto-?|automatically )?generated\b/i;

const SLASH_COMMENTS = /^[ \t]*(\/\*[^]*?\*\/|\/\/.*)/gm;

/** What may stand in a file that has no behaviour of its own. */
const INERT: Partial<Record<Ecosystem, RegExp[]>> = {
  node: [
    SLASH_COMMENTS,
    /^(import|export)\s+(type\s+)?(\w+,?\s*)?((\{[^{}]*\}|\*(\s+as\s+\w+)?)\s*)?from\s*['"].*/gm,
    /^export\s*(type\s*)?\{[^}]*\};?|^['"]use \w+['"];?/gm,
  ],
  python: [
    /^("""|''')[^]*?\1|^[ \t]*#.*/gm,
    /^from\s+\S+\s+import\s+(\([^)]*\)|.*)|^import\s.*/gm,
    /^__\w+__\s*(:.*)?=\s*(\[[^\]]*\]|\([^)]*\)|['"].*)/gm,
  ],
  rust: [SLASH_COMMENTS, /^#!?\[.*\]\s*?$|^(pub(\(\w+\))?\s+)?(mod\s+\w+|use\s[^;]+);/gm],
  go: [SLASH_COMMENTS, /^package\s.*/gm],
  jvm: [SLASH_COMMENTS, /^(package|import)\s.*/gm],
  ruby: [/^[ \t]*(#|require(_relative)?\s).*/gm],
};

/** At the margin, a line of formatted TypeScript opens a declaration or closes one. */
const OPENING_LINE = /^[^\s})\]>|&{].*/gm;
const TYPE_DECLARATION = /^(export\s+(default\s+)?)?(interface|type|declare)\s/;

export function roleByContent(path: string, text: string): FileRole {
  if (hasGeneratedHeader(text)) return 'generated';
  const inert = INERT[ecosystemOf(path) ?? 'other'] ?? [];
  const code = inert.reduce((rest, pattern) => rest.replace(pattern, ''), text).trim();
  if (code === '') return 'empty';
  return /\.[cm]?tsx?$/.test(path) && declaresOnlyTypes(code) ? 'types' : 'source';
}

function hasGeneratedHeader(text: string): boolean {
  return text
    .split('\n', HEADER_LINES)
    .some((line) => COMMENT_LINE.test(line) && GENERATED_NOTICE.test(line));
}

function declaresOnlyTypes(code: string): boolean {
  return code.match(OPENING_LINE)?.every((line) => TYPE_DECLARATION.test(line)) ?? false;
}
