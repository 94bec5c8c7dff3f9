import { isDeepStrictEqual } from 'node:util';
import { readFrontmatter } from '../../host/frontmatter.ts';
import { withFrontmatter } from '../../syntax/frontmatter-writer.ts';
import { plainValue } from '../../syntax/tree.ts';
import { loadPlugin } from '../../workspace/discovery/plugin.ts';
import { writeTogether } from '../../workspace/writing/safe-write.ts';
import { stageFile } from '../../workspace/writing/staged-file.ts';
import { bodyOf } from './body.ts';
import { checkRequest } from './check-request.ts';
import { checkClashes } from './clashes.ts';
import { fieldsOf } from './fields.ts';
import { checkWritable, componentPath, placeOf, type Place } from './place.ts';
import { pluginFiles } from './plugin-files.ts';
import { Refusal } from './refusal.ts';
import { rehearse } from './rehearsal.ts';
import type { PlannedFile, Request, Scope } from './request.ts';

export interface Creation {
  scope: Scope;
  /** How Claude Code knows it: `/tools:deploy`, `reviewer`, `tools@tools`. A rule has no name. */
  invocation: string | undefined;
  files: (PlannedFile & { replaces: boolean })[];
}

/** Writes the component, unless it is a dry run. Throws a `Refusal` before anything is written. */
export function create(request: Request): Creation {
  checkRequest(request);
  const place = placeOf(request);
  const files = filesOf(request, place);
  for (const { path } of files) checkWritable(path, place, request.force);
  checkClashes(request, place);

  const creation = {
    scope: place.scope,
    invocation: invocationOf(request, place),
    files: files.map((file) => ({ ...file, replaces: place.disk.kind(file.path) === 'file' })),
  };
  const findings = rehearse(files, place, request.userFolder);
  if (findings.length > 0) {
    throw new Refusal(
      `The ${request.kind} would not pass the audit, so nothing was written.`,
      findings,
    );
  }
  if (!request.dryRun) writeTogether(files.map((file) => () => stageFile(file.path, file.text)));
  return creation;
}

function filesOf(request: Request, place: Place): PlannedFile[] {
  const { kind, name } = request;
  if (kind === 'plugin') return pluginFiles(request, place);
  const fields = fieldsOf(request);
  const text = withFrontmatter(fields, bodyOf(request));
  const readBack = readFrontmatter({ text, encoding: 'utf-8', bom: false });
  if (!isDeepStrictEqual(plainValue(readBack.fields), fields)) {
    throw new Refusal('Claude Code would not read the frontmatter back as it was given.');
  }
  return [{ path: componentPath(kind, name, place.base), text }];
}

function invocationOf({ kind, name }: Request, { scope, base, disk }: Place): string | undefined {
  if (kind === 'rule') return undefined;
  if (kind === 'plugin') return `${name}@${name}`;
  const plugin = scope === 'plugin' ? loadPlugin(base, disk).plugin : undefined;
  const fullName = [plugin?.name ?? [], name.split('/')].flat().join(':');
  return kind === 'agent' ? fullName : `/${fullName}`;
}
