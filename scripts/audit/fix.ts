// What a rule proposes to fix a finding. Nothing here touches the disk.
import type { TextEdit } from '../syntax/edit.ts';
import type { Span } from '../syntax/span.ts';
import type { DataNode, Entry } from '../syntax/tree.ts';
import type { SourceFile } from '../workspace/disk.ts';

export type Change =
  | { kind: 'edit'; file: SourceFile; edits: TextEdit[] }
  | { kind: 'save-as-utf8'; file: SourceFile }
  | { kind: 'make-executable'; path: string }
  | { kind: 'move'; path: string; to: string };

export interface Fix {
  /** Safe: the one right answer. Unsafe: it guesses, moves a file or grants more than before. */
  safe: boolean;
  change: Change;
}

const PLAIN_YAML = /^[A-Za-z][\w./ -]*\w$/;
const YAML_KEYWORD = /^(true|false|null)$/i;

export function edit(file: SourceFile, edits: TextEdit[]): Fix {
  return { safe: true, change: { kind: 'edit', file, edits } };
}

export function replace(file: SourceFile, span: Span, text: string): Fix {
  return edit(file, [{ span, text }]);
}

/** Sets a JSON or YAML value to a string, quoted unless it stood bare and can stay so. */
export function setString(file: SourceFile, node: Pick<DataNode, 'span'>, value: string): Fix {
  const isBare = !file.path.endsWith('.json') && !/["']/.test(file.text.charAt(node.span.start));
  const staysBare = isBare && PLAIN_YAML.test(value) && !YAML_KEYWORD.test(value);
  return replace(file, node.span, staysBare ? value : JSON.stringify(value));
}

export function renameKey(file: SourceFile, entry: Entry, key: string): Fix {
  return setString(file, { span: entry.keySpan }, key);
}

export function useUnixLineEnds(file: SourceFile): Fix {
  const edits = [...file.text.matchAll(/\r(?=\n)/g)].map(({ index }) => ({
    span: { start: index, end: index + 1 },
    text: '',
  }));
  return edit(file, edits);
}

/** Also drops a byte-order mark. */
export function saveAsUtf8(file: SourceFile): Fix {
  return { safe: true, change: { kind: 'save-as-utf8', file } };
}

export function makeExecutable(path: string): Fix {
  return { safe: true, change: { kind: 'make-executable', path } };
}

/** Moves a file or a folder. It is not applied when something already lies at `to`. */
export function move(path: string, to: string): Fix {
  return { safe: false, change: { kind: 'move', path, to } };
}

export function unsafe(fix: Fix): Fix {
  return { ...fix, safe: false };
}
