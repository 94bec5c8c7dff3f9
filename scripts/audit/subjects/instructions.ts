// Selectors for what a set-up tells Claude in every session or on reading a file.
import type { Setup } from '../../workspace/discovery/setup.ts';
import {
  ImportGraph,
  isLegible,
  type InstructionFile,
} from '../../workspace/loading/import-graph.ts';
import { memoize } from '../../workspace/memoize.ts';
import type { Selector } from '../rule.ts';

export const importGraph = memoize((setup: Setup) => new ImportGraph(setup));

/** Memory files, rules, and all that they import. */
export const instructionFiles: Selector<InstructionFile> = (setup) => importGraph(setup).files;

/** An imported source file is full of at signs and backticks that its author never meant for Claude. */
export const proseInstructions: Selector<InstructionFile> = memoize((setup: Setup) =>
  instructionFiles(setup).filter(
    ({ file, excess }) => /\.(md|txt)$/i.test(file.path) && isLegible(file) && !excess,
  ),
);
