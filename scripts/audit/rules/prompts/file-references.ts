// The files that a body sends the model to.
import { dirname, join } from 'node:path';
import type { Span } from '../../../syntax/span.ts';
import type { Component, Setup } from '../../../workspace/discovery/setup.ts';
import {
  bodyOf,
  codeBlockAt,
  isInSample,
  matchesIn,
  inlinePartsIn,
  teachesAuthoring,
} from '../../subjects/bodies.ts';
import { skillFolderOf } from '../../subjects/surroundings.ts';
import { attachmentsOf } from './attachments.ts';

export interface FileReference {
  /** The relative path, as it is written at the end of `span`. */
  way: string;
  span: Span;
  /** The folders from which it may be meant, the likeliest first. */
  starts: string[];
  /** The rest of its line, if it is a file of the project that is to be attached. */
  attachedBy?: string;
}

const LINK_TO_FILE = /\]\((?![a-z]+:|[#/~$])/;
const PLAIN_FILE_PATH = /^(?![/~])[\w./%-]+\.[a-z]{1,5}$/;
const ROOTED_PATH =
  /\$\{(CLAUDE_SKILL_DIR|CLAUDE_PLUGIN_ROOT)\}"?\/([\w./-]+\.[a-z]{1,5})(?![\w/$<{*-]|\.\w)/g;
const BUNDLE_PATH =
  /(?<=[\s`(])(?:\.\/)?(references?|scripts|assets|templates|examples|resources)\/[\w./-]+\.[a-z]{1,5}(?![\w/$<{*-]|\.\w)/g;
const SHELL_FENCE = /^(bash|sh|shell|zsh|console|)$/;
/** Words that present a path as an illustration, or as something still to be made. */
const NOT_YET_THERE =
  /\b(e\.g|examples?:|for example|such as|like|create|write|save|generate|output|store|add|if|would|move)\b|\*\*Examples?\b|[>→]/i;

export function fileReferencesOf(component: Component, setup: Setup): FileReference[] {
  return [
    ...linksOf(component, setup),
    ...rootedPathsOf(component, setup),
    ...bundlePathsOf(component, setup),
    ...attachmentsOf(component).flatMap(({ path, span, before, after }) =>
      setup.kind === 'project' &&
      !/\.(com|org|net|io|dev|ai)$/.test(path) &&
      /\/|\.(md|txt|json|ya?ml)$/.test(path)
        ? [{ way: path, span, starts: [setup.root], attachedBy: before + after }]
        : [],
    ),
  ];
}

function linksOf(component: Component, setup: Setup): FileReference[] {
  // Only a skill has a folder of its own, which a relative link is taken to start from.
  if (!skillFolderOf(component.file) || !LINK_TO_FILE.test(bodyOf(component))) return [];
  const starts = [dirname(component.file.path), setup.root];
  return inlinePartsIn(component).links.flatMap(({ target, span, image }) => {
    const [written = ''] = target.split('#');
    if (image || !PLAIN_FILE_PATH.test(written)) return [];
    const way = written.replaceAll('%20', ' ');
    return [{ way, span: { start: span.start, end: span.start + written.length }, starts }];
  });
}

function rootedPathsOf(component: Component, setup: Setup): FileReference[] {
  const skill = skillFolderOf(component.file);
  const plugin = setup.kind === 'plugin' ? setup.root : undefined;
  return matchesIn(component, ROOTED_PATH).flatMap(({ groups: [name, way = ''], span, before }) => {
    const start = name === 'CLAUDE_SKILL_DIR' ? skill : plugin;
    if (!start || setup.disk.kind(join(start, way)) === 'file') return [];
    const isShown =
      NOT_YET_THERE.test(before) ||
      isInSample(component, span) ||
      (name !== 'CLAUDE_SKILL_DIR' && teachesAuthoring(component));
    return isShown ? [] : [{ way, span, starts: [start] }];
  });
}

/** Paths in plain text count when they start in a folder that the skill has, or that only skills have. */
function bundlePathsOf(component: Component, { disk, root, components }: Setup): FileReference[] {
  const skill = skillFolderOf(component.file);
  if (!skill) return [];
  return matchesIn(component, BUNDLE_PATH).flatMap(
    ({ text: way, groups: [folder = ''], span, before }) => {
      const isBundled = folder === 'references' || disk.kind(join(skill, folder)) === 'folder';
      if (!isBundled || disk.kind(join(skill, way)) === 'file' || before.endsWith('](')) return [];
      const block = codeBlockAt(component, span);
      const isShown =
        NOT_YET_THERE.test(before) ||
        (block && (folder !== 'scripts' || !SHELL_FENCE.test(block.language ?? '')));
      if (isShown || teachesAuthoring(component)) return [];
      // The sentence may be about the files of another skill.
      const siblings = components.flatMap(({ file }) => skillFolderOf(file) ?? []);
      return [{ way, span, starts: [skill, root, ...siblings] }];
    },
  );
}
