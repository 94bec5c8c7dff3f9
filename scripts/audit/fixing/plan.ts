// Works out, in memory, what the fixes of an audit come to. One fix often uncovers the next, so the
// audit is repeated on the draft until nothing more changes.
import { applyEdits, type TextEdit } from '../../syntax/edit.ts';
import type { DecodedText } from '../../syntax/encoding.ts';
import { realPath, type SourceFile } from '../../workspace/disk.ts';
import { emptyDraft, type Draft } from '../../workspace/draft.ts';
import { groupBy } from '../../workspace/group-by.ts';
import { isWithin } from '../../workspace/paths.ts';
import type { Finding } from '../finding.ts';
import type { Change } from '../fix.ts';
import { isSound } from './soundness.ts';

export interface FixPlan {
  rewrites: { before: SourceFile; after: DecodedText }[];
  executables: string[];
  moves: { path: string; to: string }[];
  fixed: Finding[];
  /** What an audit finds after the rewrites, before anything has moved. */
  remaining: readonly Finding[];
  /** The findings whose fixes would have caused an error. */
  withheld: Finding[];
}

/** Audits the files as the draft shows them. */
export type Inspect = (draft: Draft) => readonly Finding[];

export interface FixOptions {
  includeUnsafe: boolean;
  /** Which findings to fix. All of them, by default. */
  isSelected?: (finding: Finding) => boolean;
}

type Fixable = Finding & { fix: NonNullable<Finding['fix']> };

const MAX_PASSES = 20;

/**
 * Fixing an error may uncover the next one, as in a file that now parses. Fixing a lesser finding
 * must not lead to an error, so such fixes are withheld: first in the files with a new error, then all.
 */
export function planFixes(inspect: Inspect, options: FixOptions): FixPlan {
  const { includeUnsafe, isSelected = () => true } = options;
  const planOnly = (isAllowed: (finding: Finding) => boolean): FixPlan =>
    draftFixes(
      inspect,
      (finding) => (finding.fix.safe || includeUnsafe) && isSelected(finding) && isAllowed(finding),
    );

  const full = planOnly(() => true);
  if (full.fixed.every(isError) || !full.remaining.some(isError)) return full;
  const cautious = planOnly(isError);
  const spoiled = findNewErrors(full, cautious).map(({ path }) => path);
  if (spoiled.length === 0) return full;

  const isHarmless = (finding: Finding): boolean =>
    isError(finding) || !spoiled.includes(finding.path);
  const partial = planOnly(isHarmless);
  return findNewErrors(partial, cautious).length === 0
    ? { ...partial, withheld: full.fixed.filter((finding) => !isHarmless(finding)) }
    : { ...cautious, withheld: full.fixed.filter((finding) => !isError(finding)) };
}

function isError({ severity }: Finding): boolean {
  return severity === 'error';
}

/** Lines move, so errors are compared by their number for each rule and file. */
function findNewErrors(plan: FixPlan, baseline: FixPlan): Finding[] {
  const groupErrors = ({ remaining }: FixPlan): Map<string, Finding[]> =>
    groupBy(remaining.filter(isError), ({ rule, path }) => [`${rule} ${path}`]);
  const known = groupErrors(baseline);
  return [...groupErrors(plan)].flatMap(([key, errors]) => errors.slice(known.get(key)?.length));
}

function draftFixes(inspect: Inspect, isWanted: (finding: Fixable) => boolean): FixPlan {
  const draft = emptyDraft();
  const originals = new Map<string, SourceFile>();
  const fixed: Finding[] = [];
  let remaining: readonly Finding[] = [];
  let fixable: Fixable[] = [];

  for (let pass = 0; pass < MAX_PASSES; pass++) {
    remaining = inspect(draft);
    fixable = remaining.filter(hasFix).filter(isWanted);
    const applied = applyPass(fixable, draft, originals);
    if (applied.length === 0) break;
    fixed.push(...applied);
  }

  const moves = independentMoves(fixable);
  return {
    rewrites: [...originals].map(([path, before]) => ({
      before,
      after: draft.texts.get(path) ?? before,
    })),
    executables: [...draft.executables],
    moves: [...moves.values()],
    fixed: [...fixed, ...moves.keys()],
    remaining,
    withheld: [],
  };
}

function hasFix(finding: Finding): finding is Fixable {
  return finding.fix !== undefined;
}

/** Adds to the draft the fixes that do not get in each other's way, and returns their findings. */
function applyPass(
  findings: Fixable[],
  draft: Draft,
  originals: Map<string, SourceFile>,
): Finding[] {
  const editsByFile = new Map<string, TextEdit[]>();
  const reencoded = new Set<string>();

  function apply(change: Change): boolean {
    if (change.kind === 'move') return false;
    const named = change.kind === 'make-executable' ? change.path : change.file.path;
    const path = realPath(named) ?? named;
    if (change.kind === 'make-executable') {
      return !draft.executables.has(path) && draft.executables.add(path).has(path);
    }

    const { file } = change;
    const earlier = editsByFile.get(path) ?? [];
    const added = change.kind === 'edit' ? change.edits : [];
    if (added.some((edit) => earlier.some((other) => touches(edit, other)))) return false;
    const toUtf8 = change.kind === 'save-as-utf8' || reencoded.has(path);
    const edits = [...earlier, ...added];
    const after: DecodedText = {
      text: applyEdits(file.text, edits),
      encoding: toUtf8 ? 'utf-8' : file.encoding,
      bom: file.bom && !toUtf8,
    };
    if (!isSound(file, after)) return false;

    editsByFile.set(path, edits);
    if (toUtf8) reencoded.add(path);
    if (!originals.has(path)) originals.set(path, file);
    draft.texts.set(path, after);
    return true;
  }

  return findings.filter(({ fix }) => apply(fix.change));
}

/** Neighbours count too: two edits that meet may each rely on the comma between them. */
function touches({ span: a }: TextEdit, { span: b }: TextEdit): boolean {
  return a.start <= b.end && b.start <= a.end;
}

/** Moves come last, and one that depends on another waits for the next plan. */
function independentMoves(findings: Fixable[]): Map<Finding, { path: string; to: string }> {
  const moves = new Map<Finding, { path: string; to: string }>();
  const claimed: string[] = [];
  for (const finding of findings) {
    const { change } = finding.fix;
    if (change.kind !== 'move') continue;
    const ends = [change.path, change.to];
    if (claimed.some((path) => ends.some((end) => isWithin(path, end) || isWithin(end, path))))
      continue;
    claimed.push(...ends);
    moves.set(finding, change);
  }
  return moves;
}
