// Each at sign is judged once, so that one cause gives one finding whichever rule reports it.
import { memoryOutline } from '../../../../host/imports.ts';
import type { Outline } from '../../../../syntax/markdown.ts';
import { contains } from '../../../../syntax/span.ts';
import type { Setup } from '../../../../workspace/discovery/setup.ts';
import type { InstructionFile } from '../../../../workspace/loading/import-graph.ts';
import { memoize } from '../../../../workspace/memoize.ts';
import { unsafe } from '../../../fix.ts';
import type { Problem, Selector } from '../../../rule.ts';
import { importGraph, proseInstructions } from '../../../subjects/instructions.ts';
import { isScoped } from '../scopes.ts';
import { blockFault, codeSpanFault } from './block-fault.ts';
import type { ImportFault } from './fault.ts';
import { isCommentedOut, standsAlone } from './intent.ts';
import { mentionsIn, type Mention } from './mentions.ts';
import { syntaxFault } from './syntax-fault.ts';
import { targetFault } from './target-faults.ts';

export const outlineOf = memoize(({ file, frontmatter }: InstructionFile): Outline =>
  memoryOutline(file.text, frontmatter.bodyStart),
);

export const importFaults = memoize((setup: Setup) =>
  proseInstructions(setup).flatMap((importer) =>
    faultsIn(setup, importer).map(({ fix, ...fault }) => {
      // A file named in a sentence may be only a pointer, and an import escapes a rule's "paths".
      const isSafe = standsAlone(importer.file.text, fault.at) && !isScoped(importer);
      return { ...fault, file: importer.file, fix: fix && !isSafe ? unsafe(fix) : fix };
    }),
  ),
);

export function certainFaults(kind: ImportFault['kind']): Selector<Problem> {
  return (setup) => importFaults(setup).filter((fault) => fault.isCertain && fault.kind === kind);
}

function faultsIn(setup: Setup, importer: InstructionFile): ImportFault[] {
  const imports = new Map(importer.imports.map((found) => [found.span.start, found]));
  const faults: (ImportFault | undefined)[] = [];
  for (const mention of mentionsIn(setup, importer)) {
    const { path, target } = imports.get(mention.span.start) ?? {};
    const isReadAsMeant = path === mention.written.replaceAll('\\ ', ' ') && !path.includes('%20');
    if (isReadAsMeant || (target !== undefined && setup.disk.kind(target) === 'file')) continue;
    imports.delete(mention.span.start);
    if (!importGraph(setup).find(mention.target)) faults.push(mentionFault(importer, mention));
  }
  for (const found of imports.values()) faults.push(targetFault(setup, importer, found));
  return faults.filter((fault) => fault !== undefined);
}

function mentionFault(importer: InstructionFile, mention: Mention): ImportFault | undefined {
  const { file } = importer;
  const { start } = mention.span;
  const { blocks, codeSpans } = outlineOf(importer);
  const block = blocks.find(({ span }) => contains(span, start));
  if (!block) return undefined;
  if (block.kind !== 'prose') return blockFault(file, mention, block);
  const code = codeSpans.find((span) => contains(span, start));
  if (code) return codeSpanFault(file, mention, code);
  return isCommentedOut(file.text.slice(block.span.start, start))
    ? undefined
    : syntaxFault(importer, mention);
}
