import { lineAround, lineEndOf, spanAt } from '../../../syntax/span.ts';
import { nodeAt, type ListNode } from '../../../syntax/tree.ts';
import type { SourceFile } from '../../../workspace/disk.ts';
import type { Component } from '../../../workspace/discovery/setup.ts';
import { replace, setString, type Fix } from '../../fix.ts';

/** Adds a permission rule to `allowed-tools`, in whichever form that is written. */
export function allowTool({ file, frontmatter }: Component, rule: string): Fix | undefined {
  const { state, block, fields } = frontmatter;
  const node = nodeAt(fields, 'allowed-tools');
  if (node?.type === 'list') return appendItem(file, node, rule);
  if (node?.type === 'string') {
    const isBare = file.text.slice(node.span.start, node.span.end) === node.value;
    return isBare && asYaml(rule) === rule
      ? replace(file, spanAt(node.span.end), `, ${rule}`)
      : setString(file, node, `${node.value.trim()}, ${rule}`);
  }
  if (node || state === 'dropped') return undefined;
  const lineEnd = lineEndOf(file.text);
  const line = `allowed-tools: ${asYaml(rule)}${lineEnd}`;
  return block
    ? replace(file, spanAt(block.end), line)
    : replace(file, spanAt(0), `---${lineEnd}${line}---${lineEnd}${lineEnd}`);
}

function appendItem(file: SourceFile, list: ListNode, rule: string): Fix | undefined {
  const { text } = file;
  const last = list.items.at(-1)?.span;
  if (!last) return undefined;
  if (text[list.span.start] === '[')
    return replace(file, spanAt(last.end), `, ${JSON.stringify(rule)}`);
  const line = lineAround(text, last.start);
  const marker = text.slice(line.start, last.start);
  return replace(file, spanAt(line.end), lineEndOf(text) + marker + asYaml(rule));
}

function asYaml(rule: string): string {
  return /: | #/.test(rule) ? JSON.stringify(rule) : rule;
}
