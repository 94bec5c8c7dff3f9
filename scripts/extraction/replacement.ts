// The files with references in place of the values.
import { applyEdits } from '../syntax/edit.ts';
import { parseJson } from '../syntax/json.ts';
import type { SourceFile } from '../workspace/disk.ts';
import { groupBy } from '../workspace/group-by.ts';
import { ChangeRefused } from '../workspace/writing/file-change.ts';
import type { NamedItem } from './naming.ts';
import { editOf } from './places/treatment.ts';

export function replacedTexts(items: readonly NamedItem[]): { file: SourceFile; text: string }[] {
  const moves = items.flatMap(({ variable, places }) =>
    places.map((place) => ({ ...place, variable })),
  );
  return [...groupBy(moves, ({ file }) => [file])].map(([file, own]) => {
    const edits = own.flatMap(({ treatment, variable }) => editOf(treatment, variable));
    const text = own.reduce(
      (edited, { treatment, variable }) => treatment.finish?.(edited, variable) ?? edited,
      applyEdits(file.text, edits),
    );
    if (file.path.endsWith('.json') && parseJson(text).faults.length > 0)
      throw new ChangeRefused(file, 'claire cannot edit this file safely. Edit it by hand.');
    return { file, text };
  });
}
