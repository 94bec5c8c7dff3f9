import { basename, dirname, join } from 'node:path';
import { series } from '../../../syntax/phrases.ts';
import { examplesOf } from '../../examples/examples.ts';
import { isInEnglish } from '../../language.ts';
import { headingsOf } from '../../links/headings.ts';
import { linksOf } from '../../links/links.ts';
import { renderedTextOf } from '../../links/rendered-text.ts';
import type { Page } from '../../page.ts';
import { defineDocRule } from '../../rule.ts';

interface Topic {
  name: string;
  /** In a heading, in a link, or in the name of a page. */
  title: RegExp;
  /** In an example. */
  code?: RegExp;
}

const TOPICS: Topic[] = [
  {
    name: 'installation',
    title: /install|set.?up|get(ting)?.started|quick.?start|download|\bbuilding/i,
    code: /\b(install|(yarn|pnpm|bun|uv|cargo|poetry) add|go get|git clone|docker (run|pull)|npx|uvx)\b/,
  },
  {
    name: 'usage',
    title:
      /usage|\bus(e|ing)\b|example|get(ting)?.started|quick.?start|tutorial|guide|commands|\bapi\b|\bdocs\b|documentation|manual/i,
  },
  {
    name: 'troubleshooting',
    title:
      /troubleshoot|\bfaqs?\b|questions|(known|common).(issues|errors)|problems|debugging|\bsupport\b|\bhelp\b/i,
  },
  { name: 'contributing', title: /contribut(e|ing|ion)|\bdevelop(ing|ment)|hacking/i },
];

const README = /^readme\.\w+$/i;
/** Where GitHub looks for a project's README and its CONTRIBUTING.md. */
const FRONT_FOLDERS = ['.', '.github', 'docs'];
/** A line that stands for a heading: in HTML, or all in bold. */
const INFORMAL_HEADING = /<(?:h[1-6]|summary)\b[^<>]*>.{0,200}|^\*\*[^*\n]+\*\*:?\s*$/gm;

export default defineDocRule({
  id: 'doc-readme-incomplete',
  severity: 'suggestion',
  summary: 'The main README lacks installation, usage, troubleshooting or contributing.',
  reason:
    'These are what a newcomer looks for first. A section counts, and so does a link to a page ' +
    'on the topic or a file such as CONTRIBUTING.md.',
  check(page, { report }) {
    const { file, project } = page;
    const isMain = dirname(file.path) === project.root && README.test(basename(file.path));
    if (!isMain || !isInEnglish(page)) return;
    const titles = titlesAround(page);
    const examples = examplesOf(file);
    const missing = TOPICS.filter(
      ({ title, code }) =>
        !titles.some((text) => title.test(text)) &&
        !examples.some((example) => code?.test(example.code)),
    ).map(({ name }) => name);
    if (missing.length === 0) return;
    const message = `A newcomer finds nothing here on ${series(missing, 'or')}. Add a section, or link to a page.`;
    report({ file, message });
  },
});

function titlesAround(page: Page): string[] {
  const { file, project } = page;
  const links = linksOf(page).filter(({ kind }) => kind === 'link');
  // Readers know these by their capitals. Any other page has to be linked.
  const wellKnown = FRONT_FOLDERS.flatMap((folder) => project.disk.list(join(project.root, folder)))
    .map(({ name }) => name)
    .filter((name) => /^([A-Z_-]+|contributing)(\.\w+)?$/.test(name));
  return [
    ...headingsOf(file).map(({ text }) => text),
    ...(renderedTextOf(file).match(INFORMAL_HEADING) ?? []),
    ...links.flatMap(({ target, label }) => [target, label?.text ?? '']),
    ...wellKnown,
  ];
}
