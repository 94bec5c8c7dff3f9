import { quote, series } from '../../syntax/phrases.ts';
import {
  reference,
  type Excerpt,
  type PageState,
  type Reference,
} from '../../reference/reference.ts';
import { TOPIC_NAMES } from '../../reference/topics/index.ts';
import { printable } from '../../syntax/terminal.ts';
import { UserError } from '../../workspace/user-error.ts';
import { defineCommand, FORMAT_FLAG } from '../command.ts';
import { print, printJson } from '../output.ts';

/** Deeper headings would crowd the list. They can be asked for all the same. */
const LISTED_LEVELS = [2, 3];

export default defineCommand({
  name: 'reference',
  operands: `<${TOPIC_NAMES.join('|')}>`,
  maxOperands: 1,
  summary: 'Gives the facts, the traps and an example for one kind of component.',
  flags: {
    section: {
      type: 'string',
      value: 'heading',
      help: 'Add this section of the cached official page.',
    },
    format: FORMAT_FLAG,
  },
  examples: ['claire reference agents', 'claire reference hooks --section "Exit code 2"'],
  run([topic], { section, format }) {
    if (!topic) throw new UserError(`Name a topic: ${TOPIC_NAMES.join(', ')}.`);
    const found = reference(topic, section, process.env);
    if (format === 'json') printJson({ version: 1, ...found });
    else {
      const lines = [...cacheNotice(found.pages), ...pageLines(found, section)].map(printable);
      print(`${found.facts}\n\n## Official documentation\n${lines.join('\n')}\n`);
    }
    return found.section === null ? 1 : 0;
  },
});

function cacheNotice(pages: PageState[]): string[] {
  const faults = pages.flatMap(({ page, cache, url = '', checkedAt = '' }) => {
    if (cache === 'fresh') return [];
    if (cache === 'missing') return `${page} is not cached`;
    return `${page} is stale (fetched ${checkedAt.slice(0, 10)} from ${url})`;
  });
  return faults.length > 0
    ? [`The page ${series(faults)}. If a question is left open, \`claire fetch-docs\` gets it.`]
    : [];
}

function pageLines(
  { pages, section, nearHeadings = [] }: Reference,
  query: string | undefined,
): string[] {
  if (section) return excerptLines(section);
  const contents = pages.filter(({ cache }) => cache !== 'missing').map(contentsLine);
  if (query === undefined || contents.length === 0) return contents;
  const miss = `No heading matches ${quote(query)}.`;
  return nearHeadings.length > 0
    ? [`${miss} Near it: ${nearHeadings.join(' | ')}`]
    : [miss, ...contents];
}

function contentsLine({ page, headings }: PageState): string {
  const listed = headings.filter(({ level }) => LISTED_LEVELS.includes(level));
  return `Headings of ${page}, for --section: ${listed.map(({ heading }) => heading).join(' | ')}`;
}

function excerptLines({ page, text, cut, subsections }: Excerpt): string[] {
  const lines = [
    `From the page ${page}. Where it differs from the above, trust the above.`,
    '',
    ...text.split(/\r?\n/),
  ];
  if (!cut) return lines;
  const rest = subsections.length > 0 ? ` Ask for a subsection: ${subsections.join(' | ')}` : '';
  return [...lines, '', `[The section is cut here.${rest}]`];
}
