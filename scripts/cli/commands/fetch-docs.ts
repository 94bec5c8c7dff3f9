import { cacheFolder, FRESH_HOURS } from '../../reference/docs/cache.ts';
import { pageNamed, PAGES } from '../../reference/docs/pages.ts';
import { refreshPage, STATUSES } from '../../reference/docs/refresh.ts';
import { printable } from '../../syntax/terminal.ts';
import { defineCommand, FORMAT_FLAG } from '../command.ts';
import { print, printJson } from '../output.ts';

export default defineCommand({
  name: 'fetch-docs',
  operands: '[page...]',
  summary: "Caches Claude Code's official pages, for `claire reference`.",
  progress: 'Fetching the pages',
  flags: {
    force: {
      type: 'boolean',
      alias: 'refresh',
      help: `Download even what is under ${FRESH_HOURS} hours old.`,
    },
    format: FORMAT_FLAG,
  },
  examples: ['claire fetch-docs', 'claire fetch-docs hooks --force'],
  async run(names, { force, format }) {
    const wanted = names.length > 0 ? [...new Set(names.map(pageNamed))] : PAGES;
    const pages = await Promise.all(
      wanted.map((page) => refreshPage(page, { env: process.env, force })),
    );
    const totals = STATUSES.map(
      (status) => [status, pages.filter((page) => page.status === status).length] as const,
    );
    if (format === 'json') {
      const folder = cacheFolder(process.env);
      printJson({ version: 1, folder, pages, summary: Object.fromEntries(totals) });
    } else {
      for (const { page, status, detail } of pages)
        print(`${page}: ${status} (${printable(detail)})\n`);
      print(`${totals.map(([status, total]) => `${total} ${status}`).join(', ')}.\n`);
    }
    return pages.some(({ status }) => status === 'failed') ? 1 : 0;
  },
});
