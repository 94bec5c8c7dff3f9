import { FIELDS } from '../../../host/fields.ts';
import { readFrontmatter } from '../../../host/frontmatter.ts';
import { lineEndOf, spanAt } from '../../../syntax/span.ts';
import type { SourceFile } from '../../../workspace/disk.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { unsafe, type Fix } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { wellFenced, type Definition } from '../../subjects/definitions.ts';
import { isStrictYaml, repairOf } from './field-repair.ts';
import { gravityOf, lossOf } from './frontmatter-loss.ts';
import { verified } from './refence.ts';
import { writtenFields, type WrittenField } from './written-fields.ts';

export default defineRule({
  id: 'frontmatter-syntax',
  severity: 'error',
  loses: 'component',
  summary: 'The frontmatter does not parse, so every field is dropped.',
  reason:
    'Claude Code reads frontmatter as YAML, and retries once with awkward one-line values put in ' +
    'quotes. If that fails too, it drops all the fields without a word. What the retry rescues, ' +
    'such as a colon in a one-line description, is not reported.',
  on: wellFenced,
  check(definition, { report, setup }) {
    const { file, kind, frontmatter } = definition;
    if (!frontmatter.fault || !frontmatter.block) return;
    const known = FIELDS[kind];
    const fields = writtenFields(file.text, frontmatter.block, known);
    // Text between two rules, or the fields of another tool: nothing is lost.
    if (!fields.some(({ key }) => known.includes(key))) return;

    const faulty = fields.filter(({ start, end }) => !isStrictYaml(file.text.slice(start, end)));
    const culprit = faulty.find((field) => isDroppedAlone(file, field)) ?? faulty[0];
    report({
      file,
      at: culprit ? spanAt(culprit.start, culprit.first.text.length) : frontmatter.fault.span,
      message: `${lossOf(definition, setup)} The frontmatter does not parse. ${remedyFor(culprit)}`,
      loses: gravityOf(definition, setup),
      fix: rewriting(definition, setup, faulty),
    });
  },
});

function remedyFor(culprit: WrittenField | undefined): string {
  if (!culprit) return 'Write each line as "key: value".';
  if (culprit.first.text.startsWith(`${culprit.key}:\u00a0`))
    return 'The colon is followed by a no-break space: type an ordinary one.';
  return repairOf(culprit).remedy;
}

function isDroppedAlone(file: SourceFile, { start, end }: WrittenField): boolean {
  const text = ['---', 'first: field', file.text.slice(start, end), '---'].join(
    lineEndOf(file.text),
  );
  return readFrontmatter({ ...file, text }).state === 'dropped';
}

/** Mends the fields that the retry would rescue too, because the retry can break sound ones. */
function rewriting(definition: Definition, setup: Setup, faulty: WrittenField[]): Fix | undefined {
  const repairs = faulty.map((field) => ({ field, ...repairOf(field) }));
  const fix = verified(
    definition,
    setup,
    repairs.map(({ field: { start, end }, lines }) => ({
      span: { start, end },
      text: lines.join(lineEndOf(definition.file.text)),
    })),
  );
  return fix && repairs.some(({ isGuess }) => isGuess) ? unsafe(fix) : fix;
}
