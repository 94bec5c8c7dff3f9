// The file that a section becomes, and what stays in its place.
import { join } from 'node:path';
import { BUILT_IN_SKILLS, REPLACEABLE_COMMANDS } from '../../host/built-ins.ts';
import { inlineCommandsIn } from '../../host/inline-shell.ts';
import { POSITIONAL_PLACEHOLDER } from '../../host/placeholders.ts';
import { withFrontmatter, type Fields } from '../../syntax/frontmatter-writer.ts';
import { quote, series } from '../../syntax/phrases.ts';
import { lineEndOf, withPlainLineEnds } from '../../syntax/span.ts';
import { SKILL_FILE } from '../../workspace/discovery/components.ts';
import type { Setup } from '../../workspace/discovery/setup.ts';
import { portablePath } from '../../workspace/paths.ts';
import { UserError } from '../../workspace/user-error.ts';
import { ChangeRefused } from '../../workspace/writing/file-change.ts';
import type { Section } from '../sections.ts';
import { nameFrom } from '../wording.ts';
import type { Located } from './find.ts';
import type { MoveRequest } from './request.ts';

const NAME = /^(?=.{1,64}$)[a-z\d]+(?:-[a-z\d]+)*$/;
const NUMBERING = /^[\d.)\s]+(?=\s)/;
const MAX_TOPICS = 5;

function nameFor({ name, heading }: MoveRequest): string {
  const chosen = name ?? nameFrom(heading.replace(NUMBERING, ''));
  if (NAME.test(chosen)) return chosen;
  throw new UserError('Give a --name of up to 64 lower-case letters, digits and single hyphens.');
}

export function destinationOf({ root, componentFolder }: Setup, request: MoveRequest): string {
  const name = nameFor(request);
  if (request.to === 'skill') return join(componentFolder, 'skills', name, SKILL_FILE);
  if (request.to === 'rule') return join(componentFolder, 'rules', `${name}.md`);
  return join(root, 'docs', `${name}.md`);
}

/** The new file's text, with the line ends of the old one. */
export function wrapped(body: string, { file, section }: Located, request: MoveRequest): string {
  const { to, paths, description = descriptionOf(section) } = request;
  const lines = withPlainLineEnds(`${body.trimEnd()}\n`);
  const scope: Fields = paths.length > 0 ? { paths } : {};
  const text =
    to === 'skill'
      ? withFrontmatter({ name: nameFor(request), description, ...scope }, escaped(lines))
      : withFrontmatter(scope, lines);
  return text.replaceAll('\n', lineEndOf(file.text));
}

/** A path in backticks, since an import would load the doc in every session. */
export function pointerTo(path: string, setup: Setup, description: string | undefined): string {
  const way = wayTo(path, setup);
  return `Read \`${way}\` ${description?.replace(/\s+/g, ' ').replace(/\.$/, '') ?? 'before you work on this'}.`;
}

export function wayTo(path: string, { kind, root }: Setup): string {
  return kind === 'user' ? path : portablePath(root, path);
}

export function checkSkill(setup: Setup, { file, section }: Located, request: MoveRequest): void {
  const name = nameFor(request);
  const path = destinationOf(setup, request);
  const isTaken = setup.components.some(
    (other) =>
      other.name === name && ['skill', 'command'].includes(other.kind) && other.file.path !== path,
  );
  if (isTaken || [...BUILT_IN_SKILLS, ...REPLACEABLE_COMMANDS].includes(name))
    throw new ChangeRefused(
      { path },
      `A skill or command is named ${quote(name)}. Give another --name.`,
    );
  const [command] = inlineCommandsIn(file.text.slice(0, section.span.end), section.span.start);
  if (!command) return;
  throw new ChangeRefused(
    file,
    'In a skill, "!" before a backtick runs a command. Reword this, or move it to a rule or a doc.',
    command.span.start,
  );
}

function descriptionOf({ heading, subsections }: Section): string {
  const plain = (text: string): string =>
    text
      .replace(NUMBERING, '')
      .replace(/[*`<>:\p{Extended_Pictographic}]|\ufe0f/gu, '')
      .trim();
  const topics = subsections.slice(0, MAX_TOPICS).map((part) => plain(part.heading));
  const detail = topics.length > 0 ? `: ${series(topics)}` : '';
  return `Gives the project's instructions on ${plain(heading)}${detail}. Use when a task involves this.`;
}

/** A skill's arguments would take the place of a `$1`. */
function escaped(body: string): string {
  return body.replace(POSITIONAL_PLACEHOLDER, '\\$&');
}
