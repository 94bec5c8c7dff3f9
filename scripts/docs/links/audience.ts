// Where a page is read decides what its links mean.
import { basename, dirname } from 'node:path';
import { readFrontmatter } from '../../host/frontmatter.ts';
import { nodeAt } from '../../syntax/tree.ts';
import { cached } from '../../workspace/cached.ts';
import { memoize } from '../../workspace/memoize.ts';
import { portablePath, upFrom } from '../../workspace/paths.ts';
import type { ProjectFiles } from '../../workspace/project/project-files.ts';
import type { Page } from '../page.ts';

/**
 * `repository`: people, on a code host. `site`: people, after a site generator. `model`: a coding
 * agent. `elsewhere`: a template or test data, whose links are not meant from where it lies.
 */
type Audience = 'repository' | 'site' | 'model' | 'elsewhere';

const SITE_CONFIG =
  /^(mkdocs[\w.-]*\.ya?ml|(docusaurus|astro|next|nuxt|rspress|vocs|eleventy)\.config\.\w+|\.(vitepress|vuepress)|_(config|quarto|toc)\.ya?ml|(hugo|book|zensical)\.(toml|ya?ml)|conf\.py|(docs|mint|docfx|book)\.json|_sidebar\.md|navigation\.ya?ml|\.gitbook\.yaml)$/;
const SITE_FIELDS = ['title', 'layout', 'slug', 'permalink', 'sidebar_position', 'sidebar_label'];
const CONTENT_FOLDER = /^(docs?|documentation|content|pages|source|src|book|_\w+)\//;
const TEMPLATE =
  /(^|[/_.-])((template|tmpl)[/_.-]|(templates|boilerplates?|scaffolds?|skeleton|partials|includes|snippets)\/)|\{\{/i;
const TEST_DATA = /(^|\/)_*(tests?|testsuite|evals?)_*\/(?!README\.)/;
const PROMPT =
  /(^|\/)(\.(?!github\/)[\w-]+\/|(CLAUDE|AGENTS|GEMINI|SKILL)[\w.]*\.md$)|^(?!docs?\/)(.*\/)?(skills|agents|commands|prompts)\/(?!README\.)/;

export const audienceOf = memoize((page: Page): Audience => {
  const name = portablePath(page.project.root, page.file.path);
  if (TEMPLATE.test(name) || TEST_DATA.test(name)) return 'elsewhere';
  if (isOnSite(page, name)) return 'site';
  return PROMPT.test(name) ? 'model' : 'repository';
});

function isOnSite({ file, project }: Page, name: string): boolean {
  const { fields } = readFrontmatter(file);
  if (name.endsWith('.mdx') || SITE_FIELDS.some((field) => nodeAt(fields, field))) return true;
  return upFrom(dirname(file.path), project.root).some((folder) => {
    const isContent = CONTENT_FOLDER.test(portablePath(folder, file.path));
    if (!hasSiteConfig(project, folder))
      return name.startsWith('docs/') && folder === project.root && hasSiteFolder(project);
    // Beside the configuration, a README tells how to build the site.
    const isReadme = dirname(file.path) === folder && basename(name) === 'README.md';
    return isContent || (folder !== project.root && !isReadme);
  });
}

const configsOf = memoize<ProjectFiles, Map<string, boolean>>(() => new Map());

function hasSiteConfig(project: ProjectFiles, folder: string): boolean {
  return cached(configsOf(project), folder, () =>
    project.disk.list(folder).some(({ name }) => SITE_CONFIG.test(name)),
  );
}

/** A site in a folder of its own often takes its pages from `../docs`. */
const hasSiteFolder = memoize((project: ProjectFiles): boolean =>
  project.disk
    .list(project.root)
    .some(({ name, path }) => /^(website|site|www)$/.test(name) && hasSiteConfig(project, path)),
);
