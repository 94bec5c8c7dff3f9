import { splitToolList } from '../../host/permission-rule.ts';
import { spanAt, type Span } from '../../syntax/span.ts';
import { locatorFor } from '../../syntax/string-span.ts';
import { stringsOf, type DataNode } from '../../syntax/tree.ts';
import type { SourceFile } from '../../workspace/disk.ts';

export interface FieldItem {
  text: string;
  span: Span;
}

/** The items of a field such as `tools`: a list, or text that is split at commas and spaces. */
export function fieldItems(file: SourceFile, value: DataNode | undefined): FieldItem[] {
  return stringsOf(value).flatMap((node) => {
    const locate = locatorFor(file.text, node);
    let from = 0;
    return splitToolList(node.value).map((text) => {
      const span = spanAt(node.value.indexOf(text, from), text.length);
      from = span.end;
      return { text, span: locate(span) };
    });
  });
}
