import { basename, dirname, join } from 'node:path';
import { readFrontmatter } from '../../../host/frontmatter.ts';
import { writeImport } from '../../../host/imports.ts';
import { loadsAgentsFileToo } from '../../../host/memory.ts';
import { quote } from '../../../syntax/phrases.ts';
import { lineEndOf, spanAt } from '../../../syntax/span.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import type { SourceFile } from '../../../workspace/disk.ts';
import { folderServedBy, hiddenBy } from '../../../workspace/loading/agents-file.ts';
import { isLegible } from '../../../workspace/loading/import-graph.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { portablePath } from '../../../workspace/paths.ts';
import { replace, unsafe } from '../../fix.ts';
import { defineRule, type Problem } from '../../rule.ts';
import { importGraph, instructionFiles } from '../../subjects/instructions.ts';
import { importFaults } from './imports/faults.ts';

const MAX_POINTER_LINES = 5;
const MAX_SUPPLEMENT_LINES = 20;
/** Where a dotfiles repository keeps the instructions of another tool, and a project its pages. */
const OTHER_FOLDER = /(^|\/)((dot[-_]|\.)?(codex|opencode)|docs?)\//;
const OTHER_TOOL_TITLE = /^\s*#(?!.*claude).*\b(codex|cursor|copilot|gemini|opencode|other)\b/i;
const ON_DEMAND = /AGENTS\.md.{0,80}\b(on[- ]demand|(only )?(when|if|as) needed)/i;
const REFERRAL =
  /\b(read|follow|see|refer to|are in)\W{1,6}(\.\/)?AGENTS\.md|\]\((\.\/)?AGENTS\.md/i;

export default defineRule({
  id: 'agents-md-hidden',
  severity: 'warning',
  loses: 'component',
  summary: 'A CLAUDE file keeps AGENTS.md from loading.',
  reason:
    'AGENTS.md is a fallback. A CLAUDE.md, .claude/CLAUDE.md or personal CLAUDE.local.md in the ' +
    'working folder or above turns it off, in every subfolder too. Naming it or linking to it ' +
    'loads nothing; "@AGENTS.md" does. Users can also ask for both files in their own settings.',
  on: (setup) => setup.memory,
  check({ file: agents }, { report, setup, setups }) {
    const claude = hiddenBy(setup, agents);
    if (!claude || setups.some((other) => loads(other, agents)) || addsNothing(setup, agents))
      return;
    if (OTHER_FOLDER.test(portablePath(setup.root, agents.path)) || ON_DEMAND.test(claude.text))
      return;
    if (folderServedBy(claude) !== folderServedBy(agents)) {
      if (!isForOtherTools(agents)) report(missingClaudeFile(setup, claude, agents));
      return;
    }
    const isReferredTo = REFERRAL.test(claude.text) && !pointsToClaudeFile(agents);
    const isPersonal = basename(claude.path) === 'CLAUDE.local.md';
    const isExpected = isPersonal || isReferredTo;
    // An import that was attempted has a finding of its own.
    if (failsToImport(setup, claude) || (!isExpected && isForOtherTools(agents))) return;
    // Two full guides are most often one for each tool, or the second is further reading.
    const maxLines = isReferredTo ? MAX_SUPPLEMENT_LINES : MAX_POINTER_LINES;
    const isOwnGuide = !isPersonal && statementsOf(claude).length > maxLines;
    report({ ...missingImport(claude, agents), severity: isOwnGuide ? 'suggestion' : undefined });
  },
});

function pointsToClaudeFile({ text }: SourceFile): boolean {
  return /\]\((\.\/)?CLAUDE\.md|@(\.\/)?CLAUDE\.md/.test(text);
}

function isForOtherTools({ text }: SourceFile): boolean {
  return /\bCLAUDE\.md/i.test(text) || OTHER_TOOL_TITLE.test(text);
}

function loads(setup: Setup, agents: SourceFile): boolean {
  const asksForBoth = setup.settings.some(
    ({ scope, root }) => scope === 'user' && loadsAgentsFileToo(root),
  );
  return asksForBoth || importGraph(setup).find(agents.path) !== undefined;
}

function failsToImport(setup: Setup, claude: SourceFile): boolean {
  if (!/@.{0,20}AGENTS/i.test(claude.text)) return false;
  return !isLegible(claude) || importFaults(setup).some(({ file }) => file === claude);
}

/** It sends other tools to CLAUDE.md, or is mostly a copy of what Claude gets. */
function addsNothing(setup: Setup, agents: SourceFile): boolean {
  const lines = statementsOf(agents);
  if (lines.length <= MAX_POINTER_LINES && agents.text.includes('CLAUDE.md')) return true;
  const loaded = loadedStatements(setup);
  return lines.filter((line) => !loaded.has(line)).length <= lines.length / 4;
}

const loadedStatements = memoize(
  (setup: Setup) => new Set(instructionFiles(setup).flatMap(({ file }) => statementsOf(file))),
);

function statementsOf({ text }: SourceFile): string[] {
  return text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => /^[^#]/.test(line));
}

function missingImport(claude: SourceFile, agents: SourceFile): Problem {
  const written = writeImport(portablePath(dirname(claude.path), agents.path));
  const lineEnd = lineEndOf(claude.text);
  const named = claude.text.indexOf('AGENTS.md');
  const aside = named === -1 ? '' : ', and naming it or linking to it loads nothing';
  return {
    file: claude,
    at: named === -1 ? undefined : spanAt(named, 'AGENTS.md'.length),
    message: `${basename(claude.path)} turns AGENTS.md off${aside}. Add the line ${quote(written)}.`,
    fix: unsafe(
      replace(claude, spanAt(readFrontmatter(claude).bodyStart), written + lineEnd + lineEnd),
    ),
  };
}

function missingClaudeFile(setup: Setup, claude: SourceFile, agents: SourceFile): Problem {
  const { disk, root } = setup;
  const topAgents = disk.text(join(folderServedBy(claude), 'AGENTS.md'));
  const keepsToolsApart = topAgents !== undefined && !loads(setup, topAgents);
  const isPointedTo = claude.text.includes(portablePath(root, agents.path));
  return {
    file: agents,
    severity: keepsToolsApart || isPointedTo ? 'suggestion' : undefined,
    message: `This file is never loaded, because ${portablePath(root, claude.path)} turns off every AGENTS.md below it. Put a CLAUDE.md beside it that holds "@AGENTS.md".`,
  };
}
