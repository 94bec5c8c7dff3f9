// What becomes of the imports in a section that is moved.
import { basename, dirname, resolve } from 'node:path';
import { importsIn, writeImport } from '../../host/imports.ts';
import type { TextEdit } from '../../syntax/edit.ts';
import { lineAround } from '../../syntax/span.ts';
import type { Setup } from '../../workspace/discovery/setup.ts';
import { portablePath } from '../../workspace/paths.ts';
import { ChangeRefused } from '../../workspace/writing/file-change.ts';
import { linkTo, type Journey } from './links.ts';

/**
 * Only a rule without paths keeps them. In a scoped rule they would still load in every session,
 * and in a doc never, so elsewhere they become links.
 */
export function importEdits({ disk }: Setup, journey: Journey, keepsImports: boolean): TextEdit[] {
  const { text, section, from, to } = journey;
  return importsIn(text.slice(0, section.span.end), section.span.start).flatMap(
    ({ path, span }) => {
      const target = resolve(dirname(from), path);
      const isFixed = /^~?\//.test(path);
      // A package scope or a handle looks like an import too.
      if (!isFixed && disk.kind(target) !== 'file' && !path.endsWith('.md')) return [];
      if (keepsImports)
        return isFixed ? [] : { span, text: writeImport(portablePath(dirname(to), target)) };
      if (basename(target) === 'AGENTS.md') {
        const reason =
          'Without this import, AGENTS.md would not load. Put it above the section first.';
        throw new ChangeRefused({ path: from, text }, reason, span.start);
      }
      const line = lineAround(text, span.start);
      const verb = line.start === span.start && line.end === span.end ? 'Read ' : '';
      return { span, text: verb + (isFixed ? `\`${path}\`` : `[${path}](${linkTo(to, target)})`) };
    },
  );
}
