import { join, parse } from 'node:path';
import type { DiskEntry } from '../../../workspace/disk.ts';
import { servesOtherTools } from '../../../workspace/discovery/folder-signs.ts';
import type { ComponentKind, Setup } from '../../../workspace/discovery/setup.ts';
import { portablePath } from '../../../workspace/paths.ts';
import { move } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import {
  folderFor,
  hasComponentFields,
  isMentioned,
  isSetAside,
} from '../../subjects/unloaded-files.ts';

interface Candidate extends DiskEntry {
  component: ComponentKind;
}

const MARKDOWN_LOOKALIKE = /\.(md|markdown|mdx|mdc)$|\.md\.txt$/i;
const DATA = /\.(ya?ml|json|toml)$/;

export default defineRule({
  id: 'component-extension',
  severity: 'error',
  loses: 'component',
  summary: 'A command, agent or output style is not a .md file.',
  reason:
    'These folders are searched for files that end in .md. Definitions in YAML, JSON or TOML, as ' +
    'other tools have them, and Markdown under another extension are passed over.',
  on: candidates,
  check(candidate, { report, setup }) {
    const { name, path, component } = candidate;
    const wanted = `${parse(path).name.replace(/\.md$/, '')}.md`;
    const folder = parse(path).dir;
    if (setup.disk.entry(folder, wanted) || isMentioned(setup, name)) return;
    const isCertain = MARKDOWN_LOOKALIKE.test(name) || hasComponentFields(setup, path);
    if (!isCertain && !looksLikePrompt(setup, candidate)) return;
    if (servesOtherRunner(setup, candidate)) return;
    const lost = `This ${component.replace('-', ' ')} is not loaded: only .md files are read.`;
    const isData = DATA.test(name) && !isCertain;
    report({
      file: path,
      message: isData
        ? `${lost} Rewrite it as ${wanted}, with frontmatter and the prompt below it.`
        : `${lost} Rename it to ${wanted}.`,
      severity: isCertain ? undefined : 'warning',
      cause: `${component} ${parse(path).ext}`,
      fix: isData ? undefined : move(path, join(folder, wanted)),
    });
  },
});

function candidates(setup: Setup): Candidate[] {
  if (setup.plugin && servesOtherTools(setup.disk, setup.root)) return [];
  const loaded = new Set(setup.components.map(({ file }) => file.path));
  return (['command', 'agent', 'output-style'] as const).flatMap((component) => {
    const folder = folderFor(setup, component);
    if (folder === undefined) return [];
    return setup.disk
      .filesUnder(folder)
      .filter(({ path }) => !path.endsWith('.md') && !loaded.has(path))
      .filter(({ path }) => !isSetAside(portablePath(folder, path)))
      .map((entry) => ({ ...entry, component }));
  });
}

/** Where components are kept both as Markdown and as data, the data is for another program. */
function servesOtherRunner({ disk }: Setup, { path }: Candidate): boolean {
  const { dir, ext } = parse(path);
  const hasTwin = ({ name }: DiskEntry): boolean =>
    name.endsWith(ext) && disk.entry(dir, `${parse(name).name}.md`) !== undefined;
  return DATA.test(ext) && disk.list(dir).some(hasTwin);
}

function looksLikePrompt(setup: Setup, { name, path, component }: Candidate): boolean {
  const text = /\.(txt|ya?ml|json|toml)$|^[^.]+$/.test(name)
    ? setup.disk.text(path)?.text
    : undefined;
  if (text === undefined) return false;
  const hasKey = (key: string): boolean =>
    new RegExp(`(^|[{,])\\s{0,4}"?${key}"? ?[:=]`, 'm').test(text);
  if (component === 'command' && !DATA.test(name)) return isProsePrompt(text);
  return hasKey('description') && hasKey('(prompt|system_?[pP]rompt|instructions|tools|model)');
}

/** Sentences, as against a script or a list of requirements. */
function isProsePrompt(text: string): boolean {
  return (
    !text.startsWith('#!') && /\$ARGUMENTS|^description:|^[A-Z]\w+( \S+){3,40}\.\s*$/m.test(text)
  );
}
