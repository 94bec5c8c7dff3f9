// The names in a program's text, found without parsing it: enough to tell which files are related.
import { extname } from 'node:path';

/** Only what stands at the margin, since a method's name says nothing of its file. */
const DECLARATIONS: [extension: RegExp, declaration: RegExp][] = [
  [
    /\.[cm]?[jt]sx?$/,
    /^export\s+(?:default\s+)?(?:async\s+|abstract\s+)?(?:function\*?|class|const|let|var|enum)\s+([\w$]+)|^(?:module\.)?exports\.([\w$]+)|^(?:export|module\.exports\s*=)\s*\{([^}]*)\}/gm,
  ],
  [/\.py$/, /^(?:async\s+def|def|class)\s+([A-Za-z]\w*)/gm],
  [/\.rs$/, /^pub\s+(?:async\s+|unsafe\s+|const\s+)*(?:fn|struct|enum|trait|static)\s+(\w+)/gm],
  [/\.go$/, /^(?:func|type|var|const)\s+([A-Z]\w*)/gm],
  [
    /\.(java|kt|scala|groovy)$/,
    /^(?:[a-z]+ )*(?:class|interface|enum|record|object|fun) (?:\w+\.)?(\w+)/gm,
  ],
];

/** The names that a file offers to others. */
export function declaredNames(path: string, text: string): string[] {
  const pattern = DECLARATIONS.find(([extension]) => extension.test(extname(path)))?.[1];
  return pattern ? captures(text, pattern).flatMap(identifiersIn) : [];
}

/** Each once. */
export function identifiersIn(text: string): string[] {
  return [...new Set(text.match(/[A-Za-z_$][\w$]*/g))];
}

/** For each match of a global pattern, the first of its groups that holds anything. */
export function captures(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].flatMap((match) => match.slice(1).find(Boolean) ?? []);
}
