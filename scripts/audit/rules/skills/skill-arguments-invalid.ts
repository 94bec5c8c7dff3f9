import { quote } from '../../../syntax/phrases.ts';
import { entriesOf, entryOf, itemsOf, stringAt, type DataNode } from '../../../syntax/tree.ts';
import { replace, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { intactPrompts } from '../../subjects/definitions.ts';

export default defineRule({
  id: 'skill-arguments-invalid',
  severity: 'error',
  loses: 'detail',
  summary: 'The arguments field does not declare the names that the body uses.',
  reason:
    '`arguments` takes plain names, as a list or separated by spaces. Objects declare nothing, and ' +
    'a comma becomes part of the name before it, so `$name` reaches Claude as it is written.',
  on: intactPrompts,
  check({ file, frontmatter }, { report }) {
    const entry = entryOf(frontmatter.fields, 'arguments');
    if (!entry) return;
    const { value, keySpan } = entry;
    const declared = declaredNames(value);
    const meant = meantNames(value);
    const used = new Set(file.text.slice(frontmatter.bodyStart).match(/\$[\w-]*\w/g));
    const lost = meant.find((name) => !declared.includes(name) && used.has(`$${name}`));
    if (lost === undefined) return;
    const list = `[${meant.join(', ')}]`;
    const fix = replace(file, { start: keySpan.end, end: value.span.end }, `: ${list}`);
    report({
      file,
      at: keySpan,
      message: `${quote(`$${lost}`)} is never filled in, because this does not declare that name. Write "arguments: ${list}".`,
      // Objects and other words contain the author's descriptions.
      fix:
        value.type === 'string' && /^[\w-]+(?:, ?[\w-]+)+$/.test(value.value) ? fix : unsafe(fix),
    });
  },
});

function declaredNames(value: DataNode): string[] {
  if (value.type === 'string') return value.value.split(/\s+/);
  return itemsOf(value).flatMap((item) => stringAt(item)?.value ?? []);
}

function meantNames(value: DataNode): string[] {
  if (value.type === 'string') return value.value.match(/\w[\w-]*/g) ?? [];
  if (value.type === 'map') return value.entries.map(({ key }) => key);
  return itemsOf(value).flatMap(
    (item) => (stringAt(item) ?? stringAt(item, 'name'))?.value ?? entriesOf(item)[0]?.key ?? [],
  );
}
