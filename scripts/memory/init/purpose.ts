// What a project says that it is for, in its own words.
import { findSecrets } from '../../secrets/scan.ts';
import { readFrontmatter } from '../../host/frontmatter.ts';
import { markdownExcess } from '../../syntax/limits.ts';
import { outline } from '../../syntax/markdown.ts';
import { stringAt } from '../../syntax/tree.ts';
import type { Folder } from '../../workspace/stack/folder.ts';

const MIN_LENGTH = 15;
const MAX_LENGTH = 300;
/** What project generators write, which says nothing about the project. */
const BOILERPLATE =
  /^(?:add your description|a short description|todo\b|this template|this (?:project was|is a .{0,40}project) (?:bootstrapped|generated))/i;
const INTRODUCTORY_HEADING = /^\W*(?:about|overview|introduction|description|what is)\b/i;
/** A badge, a row of links, a list, a table, a notice or a directive of reStructuredText. */
const NOT_A_STATEMENT = /^(?:\[?!\[|> ?\[!|[-*+] |\d+\. |[|<:]|\.\. )|\s[|·•]\s|[=~-]{4}/;
/** A first heading below the top level is the title, unless it is one of these. */
const OTHER_SUBJECT =
  /\b(?:install\w*|usage|set ?up|start\w*|requirements|prerequisites|contents|build\w*|develop\w*|contribut\w+|licen[sc]e|sponsors?|notice|warning)\b/i;
const HTML_PARAGRAPH = /<p(?: [^<>]*)?>\s*(?:<(?:b|i|em|strong)>)?([^<>\s][^<>]*)</i;
const LINK = /\[([^[\]]*)\](?:\([^()]*\)|\[[^[\]]*\])/g;

export function purposeOf(folder: Folder): string | undefined {
  return [...declaredPurposes(folder), ...readmeOpening(folder)]
    .flatMap((text) => (text && findSecrets(text).length === 0 ? firstSentences(text) : []))
    .find((text) => text.length >= MIN_LENGTH && !BOILERPLATE.test(text));
}

function declaredPurposes(folder: Folder): (string | undefined)[] {
  const [python, rust] = [folder.toml('pyproject.toml'), folder.toml('Cargo.toml')];
  return [
    stringAt(folder.json('package.json'), 'description'),
    stringAt(python, 'project', 'description'),
    stringAt(python, 'tool', 'poetry', 'description'),
    stringAt(rust, 'package', 'description'),
    stringAt(rust, 'workspace', 'package', 'description'),
    stringAt(folder.json('composer.json'), 'description'),
    stringAt(folder.json('.claude-plugin/plugin.json'), 'description'),
  ].map((node) => node?.value);
}

/** The paragraphs before the README turns to another subject, such as installing. */
function readmeOpening(folder: Folder): string[] {
  const [name] = folder.filesLike(/^readme(?:\.md|\.markdown|\.rst|\.txt)?$/i);
  const text = name ? folder.text(name) : '';
  if (markdownExcess(text)) return [];
  const { bodyStart } = readFrontmatter({ text, encoding: 'utf-8', bom: false });
  const paragraphs: string[] = [];
  let hasTitle = false;
  for (const { kind, level, span } of outline(text, bodyStart).blocks) {
    const source = text.slice(span.start, span.end).trim();
    if (level === undefined) {
      hasTitle ||= /<h1\b/i.test(source);
      const tagline = HTML_PARAGRAPH.exec(source)?.[1];
      if (tagline && /[.!]\s*$/.test(tagline)) paragraphs.push(tagline);
      else if (kind === 'prose' && !NOT_A_STATEMENT.test(source)) paragraphs.push(source);
    } else if (
      !hasTitle &&
      (level === 1 || (paragraphs.length === 0 && !OTHER_SUBJECT.test(source)))
    ) {
      // What stands above the title is a banner or a notice.
      paragraphs.length = 0;
      hasTitle = true;
    } else if (!INTRODUCTORY_HEADING.test(source)) break;
  }
  return paragraphs.filter((paragraph) => !paragraph.endsWith(':'));
}

/** As many whole sentences as fit, on one line that can hold no import, heading or comment. */
function firstSentences(markdown: string): string {
  const plain = markdown
    .replace(/^[>#]+/gm, '')
    .replace(LINK, '$1')
    .replace(/\*\*|<[^<>]*>|<!--|```/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/(?<=^| )@[\w./~-]*\w/g, '`$&`')
    .trim();
  if (plain.length <= MAX_LENGTH) return plain;
  return plain.slice(0, plain.lastIndexOf('. ', MAX_LENGTH) + 1);
}
