import { basename, dirname, resolve } from 'node:path';
import { readFrontmatter } from '../../host/frontmatter.ts';
import { memoryOutline } from '../../host/imports.ts';
import { scopeOf } from '../../host/path-patterns.ts';
import { applyEdits, type TextEdit } from '../../syntax/edit.ts';
import { contains, lineEndOf, shift } from '../../syntax/span.ts';
import { nodeAt } from '../../syntax/tree.ts';
import { MEMORY_FILES } from '../../workspace/discovery/project.ts';
import type { Setup } from '../../workspace/discovery/setup.ts';
import type { SourceFile } from '../../workspace/disk.ts';
import { folderServedBy } from '../../workspace/loading/agents-file.ts';
import { isWithin, portablePath } from '../../workspace/paths.ts';
import { UserError } from '../../workspace/user-error.ts';
import { changeTo } from '../../workspace/writing/file-change.ts';
import { checkedPatterns, unmatchedNotes } from '../patterns.ts';
import { creation, setupFor, type MemoryPlan } from '../plan.ts';
import { checkSkill, destinationOf, pointerTo, wayTo, wrapped } from './destination.ts';
import { candidatesFor, sectionsIn, theSection, withHeading, type Located } from './find.ts';
import { importEdits } from './imports.ts';
import { borrowedDefinitions, linkEdits } from './links.ts';
import { notesOn } from './notes.ts';
import type { MoveRequest } from './request.ts';
import { appending, withTopic } from './shared-doc.ts';

export function planMove(asked: MoveRequest): MemoryPlan {
  const isUsers = isWithin(asked.userFolder, resolve(asked.cwd, asked.file ?? '.'));
  const setup = setupFor(isUsers ? 'user' : 'project', asked);
  const candidates = candidatesFor(setup, asked);
  const path = destinationOf(setup, asked);
  if (asked.append && candidates.some(({ file }) => file.path === path))
    throw new UserError('That doc is loaded as memory itself. Give another --name.');
  if (wasMoved(setup, candidates, path, asked)) return { changes: [], path, notes: [] };

  const located = theSection(candidates, asked);
  const { file, section } = located;
  const isInherited = asked.to === 'rule' && asked.paths.length === 0;
  const paths = isInherited ? pathsServedBy(setup, file) : checkedPatterns(setup, asked.paths);
  const request = { ...asked, paths };
  if (request.to === 'skill') checkSkill(setup, located, request);

  const outline = memoryOutline(file.text, readFrontmatter(file).bodyStart);
  // Links and imports count from the file that a symbolic link leads to.
  const source = setup.disk.linkTarget(file.path) ?? file.path;
  const journey = { text: file.text, outline, section, from: source, to: path };
  const isAlwaysOn = request.to === 'rule' && paths.length === 0;
  const imports = importEdits(setup, journey, isAlwaysOn);
  const edits = [...linkEdits(journey), ...imports];
  const definitions = borrowedDefinitions(journey);
  const body = [movedText(located, edits), definitions.moved.join('\n')].join('\n\n');
  const heading = file.text.slice(section.span.start, section.body.start).trimEnd();
  const hasPointer = request.to === 'doc' && !request.append;
  const pointer = hasPointer ? [heading, pointerTo(path, setup, request.description)] : [];
  const left = leftText(located, edits, [...pointer, ...definitions.left]);
  const cut = changeTo(
    file.path,
    file,
    request.append ? withTopic(left, wayTo(path, setup), located) : left,
  );
  const text = wrapped(body, located, request);
  const written = request.append
    ? appending(setup.disk, path, text)
    : creation(setup.disk, path, text, 'Give another --name.');
  return {
    changes: cut ? [...written, cut] : written,
    path,
    notes: [
      ...notesOn(request, { source, isAlwaysOn, hasImports: imports.length > 0 }),
      ...unmatchedNotes(setup, paths),
    ],
  };
}

/** The destination has the section, and the source has at most a pointer to it. */
function wasMoved(
  setup: Setup,
  candidates: Located[],
  path: string,
  request: MoveRequest,
): boolean {
  const destination = setup.disk.text(path);
  if (!destination || withHeading(sectionsIn(destination), request.heading).length === 0)
    return false;
  const pointer = pointerTo(path, setup, request.description);
  return withHeading(candidates, request.heading).every(({ file, section }) =>
    file.text.slice(section.body.start, section.body.end).trim().startsWith(pointer),
  );
}

/** A section of a subfolder's memory, or of a scoped rule, must not come to load everywhere. */
function pathsServedBy({ root }: Setup, file: SourceFile): string[] {
  if (!MEMORY_FILES.includes(basename(file.path)))
    return scopeOf(nodeAt(readFrontmatter(file).fields, 'paths'));
  const isAtTop = dirname(file.path) === root || folderServedBy(file) === root;
  return isAtTop ? [] : [`${portablePath(root, folderServedBy(file))}/**`];
}

function movedText({ file, section: { span } }: Located, edits: TextEdit[]): string {
  const within = edits
    .filter((edit) => contains(span, edit.span.start))
    .map((edit) => ({ ...edit, span: shift(edit.span, -span.start) }));
  return applyEdits(file.text.slice(span.start, span.end), within).trimEnd();
}

function leftText({ file, section: { span } }: Located, edits: TextEdit[], paragraphs: string[]) {
  const lineEnd = lineEndOf(file.text);
  const cut = { span, text: paragraphs.map((text) => text + lineEnd + lineEnd).join('') };
  const outside = edits.filter((edit) => !contains(span, edit.span.start));
  const text = applyEdits(file.text, [...outside, cut]);
  return span.end < file.text.length || text === '' ? text : text.trimEnd() + lineEnd;
}
