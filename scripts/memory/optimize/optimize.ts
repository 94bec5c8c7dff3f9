// Advice on one memory file. It reads, and changes nothing.
import { estimateTokens } from '../../syntax/token-estimate.ts';
import type { SourceFile } from '../../workspace/disk.ts';
import { numbersIn, type Advice, type Adviser } from './advice.ts';
import { configCopy } from './kinds/config-copy.ts';
import { contents } from './kinds/contents.ts';
import { dependencyList } from './kinds/dependency-list.ts';
import { directoryTree } from './kinds/directory-tree.ts';
import { emptySections } from './kinds/empty-section.ts';
import { enforced } from './kinds/enforced.ts';
import { generic } from './kinds/generic.ts';
import { hook } from './kinds/hook.ts';
import { marketing } from './kinds/marketing.ts';
import { noAlternative } from './kinds/no-alternative.ts';
import { size } from './kinds/size.ts';
import { vague } from './kinds/vague.ts';
import { verbose } from './kinds/verbose.ts';
import { moves } from './moves.ts';
import { withFreeNames } from './naming.ts';
import { pageOf, textAt } from './page.ts';
import { Project } from './project.ts';
import { Savings } from './savings.ts';

export type PricedAdvice = Advice & {
  /** The first line that it is about. */
  text: string;
  tokensSaved: number;
};

export interface Optimization {
  lines: number;
  tokens: number;
  tokensSaved: number;
  advice: PricedAdvice[];
}

export interface Target {
  file: SourceFile;
  root: string;
  /** False for a personal file, whose sections must not land in shared ones, and for a rule. */
  mayMove: boolean;
}

/** Where two would edit the same line, the earlier wins. */
const LINE_ADVISERS: Adviser[] = [
  enforced,
  configCopy,
  contents,
  directoryTree,
  dependencyList,
  generic,
  marketing,
  verbose,
  hook,
  vague,
  noAlternative,
];

/** A smaller saving is not worth another file. */
const MIN_MOVE_TOKENS = 30;
const MIN_APPEND_TOKENS = 10;

export function optimize({ file, root, mayMove }: Target): Optimization {
  const page = pageOf(file);
  const project = new Project(root, file.path);
  const savings = new Savings(page);
  const advice: PricedAdvice[] = [];
  const accept = (found: Advice): void => {
    const text =
      found.kind === 'size' ? '' : textAt(page, { line: found.line, endLine: found.line });
    advice.push({ ...found, text, tokensSaved: savings.take(found) });
  };

  size(page, project).forEach(accept);
  const edited = new Set<number>();
  for (const found of LINE_ADVISERS.flatMap((adviser) => adviser(page, project))) {
    const lines = numbersIn(found);
    const isEdit = found.action !== 'review';
    if (lines.some((line) => (isEdit ? edited : savings.gone).has(line))) continue;
    if (isEdit && savings.of(found) <= 0) continue;
    if (isEdit) for (const line of lines) edited.add(line);
    accept(found);
  }
  emptySections(page, savings.gone).forEach(accept);
  const worthMoving = mayMove
    ? moves(
        page,
        project,
        (move) => savings.of(move) >= (move.append ? MIN_APPEND_TOKENS : MIN_MOVE_TOKENS),
      )
    : [];
  withFreeNames(worthMoving, page, project).forEach(accept);

  const tokens = estimateTokens(file.text);
  const saved = advice.reduce((sum, { tokensSaved }) => sum + tokensSaved, 0);
  return {
    lines: file.text === '' ? 0 : page.lines.length,
    tokens,
    // Each estimate is rounded up.
    tokensSaved: Math.min(saved, tokens),
    advice: advice.sort((a, b) => a.line - b.line),
  };
}
