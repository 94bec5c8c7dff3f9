import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits } from '../../scripts/syntax/edit.ts';
import { removeMember } from '../../scripts/syntax/json-edit.ts';
import { mergedText, mergedValue, type JsonObject } from '../../scripts/syntax/json-merge.ts';
import { parseJson } from '../../scripts/syntax/json.ts';
import { read } from '../memory/support.ts';
import { inProject } from '../support/cli.ts';
import { claireInProcess } from '../support/in-process.ts';
import { forAll } from './property.ts';
import { textIn } from './texts.ts';

const key = fc.oneof(fc.constantFrom('a', 'b', '__proto__', 'constructor', ''), textIn('json'));
/** A merge takes a list for a set. */
const list = fc.uniqueArray(fc.jsonValue({ maxDepth: 1 }), {
  selector: (item) => JSON.stringify(item),
  maxLength: 3,
});
const member = fc.oneof(list, fc.jsonValue({ maxDepth: 0 }));
const objects = fc
  .dictionary(key, fc.oneof(member, fc.dictionary(key, member, { maxKeys: 2 })), { maxKeys: 4 })
  .map((value) => JSON.parse(JSON.stringify(value)) as JsonObject);
const layouts = fc.tuple(fc.constantFrom('', '  ', '    ', '\t'), fc.constantFrom('\n', '\r\n'));

function laidOut(value: object, [indent, lineEnd]: [string, string]) {
  return `${JSON.stringify(value, null, indent)}\n`.replaceAll('\n', lineEnd);
}

test('merging into JSON text gives the merged value, and a second merge changes nothing', () =>
  forAll(150, fc.tuple(objects, objects, layouts), ([present, added, layout]) => {
    const text = mergedText(laidOut(present, layout), added);
    expect(JSON.stringify(JSON.parse(text))).toBe(JSON.stringify(mergedValue(present, added)));
    expect(mergedText(text, added)).toBe(text);
  }));

test('removing a key keeps the others', () =>
  forAll(100, fc.tuple(objects, layouts), ([value, layout]) => {
    const text = laidOut(value, layout);
    const { root } = parseJson(text);
    if (root?.type !== 'map') throw new Error('The text is a map.');
    for (const entry of root.entries) {
      const left = JSON.parse(applyEdits(text, [removeMember(root, entry)])) as object;
      const others = Object.entries(value).filter(([name]) => name !== entry.key);
      expect(Object.entries(left)).toEqual(others);
    }
  }));

test('adding a recipe keeps every other setting, and removing it restores the file', () => {
  const path = '.claude/settings.json';
  const own = [{ matcher: 'Bash', hooks: [{ type: 'command', command: 'true' }] }];
  const hooks = fc.record(
    { PreToolUse: fc.constant(own), PostToolUse: fc.constant(own), Stop: fc.constant(own) },
    { requiredKeys: [] },
  );
  const recipes = fc.constantFrom('stage-edits', 'log-commands', 'after-compaction');
  const inputs = fc.tuple(objects, fc.option(hooks, { nil: undefined }), layouts, recipes);
  return forAll(15, inputs, ([others, ownHooks, style, recipe]) => {
    const text = laidOut({ ...others, hooks: ownHooks }, style);
    return inProject({ [path]: text }, async (layout) => {
      await claireInProcess(layout, 'hooks', 'add', recipe, '--yes');
      const { hooks: after, ...kept } = JSON.parse(read(layout, path)) as JsonObject;
      expect(after).not.toEqual(ownHooks);
      expect(JSON.stringify(kept)).toBe(JSON.stringify(others));
      await claireInProcess(layout, 'hooks', 'remove', recipe, '--yes');
      expect(read(layout, path)).toBe(text);
    });
  });
});

test('memory move loses no text', () => {
  // Numbered words stand for the text, since links and imports are rewritten on the way.
  const part = fc.array(textIn('markdown'), { maxLength: 3 }).map((all) => all.join(' WORD '));
  const destinations = fc.constantFrom(
    ['.claude/rules/moved.md', '--to', 'rule', '--paths', 'src/**'],
    ['.claude/skills/moved/SKILL.md', '--to', 'skill'],
    ['docs/moved.md', '--to', 'doc'],
    ['docs/moved.md', '--to', 'doc', '--append'],
  );
  const wordsIn = (text: string) => new Set(text.match(/word\d+x/g));
  return forAll(25, fc.tuple(part, part, destinations), ([body, rest, [path, ...flags]]) => {
    let count = 0;
    const page = `# Shop\n\nWORD\n\n## Moved\n\nWORD ${body}\n\n## Next\n\n${rest} WORD\n`;
    const text = page.replaceAll('WORD', () => `word${count++}x`);
    return inProject({ 'CLAUDE.md': text }, async (layout) => {
      const { status } = await claireInProcess(
        layout,
        'memory',
        'move',
        'Moved',
        '--yes',
        ...flags,
      );
      const left = read(layout, 'CLAUDE.md');
      expect(status).toBeLessThan(2);
      if (status === 0) expect(wordsIn(left + read(layout, path))).toEqual(wordsIn(text));
      else expect(left).toBe(text);
    });
  });
});
