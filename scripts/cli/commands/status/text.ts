import { TASK_MARKER } from '../../../gate/marker-path.ts';
import type { ShownCommand } from '../../../status/commands.ts';
import type { Status } from '../../../status/status.ts';
import { count, quote, series } from '../../../syntax/phrases.ts';
import { alignColumns, printable } from '../../../syntax/terminal.ts';
import type { Tally } from '../../../task/tally.ts';
import { localTime } from '../../output.ts';

export interface StatusReport extends Status {
  auditOnWrite: boolean;
  taskMarker: boolean;
  tasks: Tally;
  waivers: { file: string; kind: string; reason: string; at: string }[];
  reviewNotes: string[];
}

type Row = string[];

const NO_PLUGIN =
  'The claire plugin is not installed or not enabled here, so nothing below runs unless --plugin-dir loads it.';

export function describeStatus(report: StatusReport): string {
  const paragraphs = [
    [filesLine(report), ...warningLines(report)].map(printable),
    [`Audit on write: ${report.auditOnWrite ? 'on' : 'off'}`],
    section('Gate', gateRows(report), 'off'),
    section('Guard', guardRows(report), 'off'),
    section('After an edit', afterEditRows(report), 'off'),
    taskLines(report),
    section('Last decisions', decisionRows(report), 'none yet'),
    nextSteps(report),
  ];
  const shown = paragraphs.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
  return `${shown.join('\n\n')}\n`;
}

function section(title: string, rows: Row[], whenEmpty: string): string[] {
  if (rows.length === 0) return [`${title}: ${whenEmpty}`];
  return [`${title}:`, ...alignColumns(rows.map((row) => row.map(printable)))];
}

function filesLine({ files }: Status): string {
  const paths = [files.project, files.user].filter((path) => path !== null);
  return paths.length > 0
    ? `Settings: ${paths.join(', laid over ')}`
    : 'There is no .claude/claire.yaml. `claire init` proposes one; `claire audit` finds a misnamed one.';
}

function warningLines({ faults, hooksDisabledBy, pluginEnabled }: Status): string[] {
  return [
    ...faults.map(({ file, line, message }) => `${file}:${line} ${message}`),
    ...(hooksDisabledBy ? [`Nothing below runs: ${hooksDisabledBy} sets disableAllHooks.`] : []),
    ...(pluginEnabled ? [] : [NO_PLUGIN]),
  ];
}

function gateRows({ gate, taskMarker, tasks, waivers }: StatusReport): Row[] {
  const { tests, docs, exclude } = gate.obligations;
  const owed = [...(tests ? ['tests'] : []), ...(docs ? ['docs'] : [])];
  const except = exclude.length > 0 ? `, except for ${exclude.join(' ')}` : '';
  const rows = [
    ...gate.checks.map((check) => ['check', describeCommand(check) + forFiles(check.when)]),
    ...(owed.length > 0 ? [['obligations', series(owed) + except]] : []),
    ...waivers.map(({ file, kind, reason }) => ['waived', `${kind} for ${file}: ${reason}`]),
    ...(taskMarker ? [['task', `${TASK_MARKER} exists`]] : []),
    ...(tasks.open.length > 0 ? [['task', 'an open one holds its own conversation']] : []),
  ];
  return rows.length > 0 ? [...rows, ['maxBlocks', String(gate.maxBlocks)]] : [];
}

function guardRows({ guard }: Status): Row[] {
  if (!guard) return [];
  const stances = Object.entries(guard.rules).map(([rule, stance]) => `${rule}: ${stance}`);
  const { conventional, trailers = [] } = guard.commitMessages ?? {};
  const settings: Record<string, string[]> = {
    destructive: guard.destructive ? ['on'] : [],
    rules: stances,
    protect: guard.protect,
    packageManager: guard.packageManager,
    prefer: Object.entries(guard.prefer).map(([from, to]) => `${to} to ${from}`),
    commitMessages: [...(conventional ? ['conventional'] : []), ...trailers],
    gitHooks: guard.gitHooks ? ['on'] : [],
    secrets: guard.secrets ? ['on'] : [],
  };
  return Object.entries(settings)
    .filter(([, values]) => values.length > 0)
    .map(([name, values]) => [name, values.join(', ')]);
}

function afterEditRows({ afterEdit }: Status): Row[] {
  return afterEdit.flatMap(({ when, command, forbid }) => [
    ...(command ? [['run', describeCommand(command) + forFiles(when)]] : []),
    ...(forbid === null ? [] : [['forbid', quote(forbid) + forFiles(when)]]),
  ]);
}

function describeCommand({ name, run, trusted }: ShownCommand): string {
  const label = name === run ? '' : `${name}: `;
  return `${label}${quote(run)} (${trusted ? 'trusted' : 'not trusted'})`;
}

function forFiles(when: string[] | null): string {
  return when ? ` for ${when.join(' ')}` : '';
}

function taskLines({ tasks: { open, done, abandoned, rounds, verdicts } }: StatusReport): string[] {
  if (open.length + done + abandoned === 0) return [];
  const counts = Object.entries(verdicts).map(([verdict, times]) => `${times} ${verdict}`);
  const rows = [
    ...open.map(({ id, outcome }) => ['open', `${id} ${quote(outcome)}`]),
    ['ended', `${done} done, ${abandoned} abandoned`],
    ['verdicts', `${counts.join(', ')} in ${count(rounds, 'round')}`],
  ];
  return section('Tasks', rows, 'none');
}

function decisionRows({ decisions }: Status): Row[] {
  return decisions.map(({ at, hook, outcome, detail }) => [localTime(at), hook, outcome, detail]);
}

function nextSteps({ trusted, reviewNotes }: StatusReport): string[] {
  const notes = count(reviewNotes.length, 'review note');
  return [
    ...(trusted ? [] : ['Commands that are not trusted do not run. `claire trust` approves them.']),
    ...(reviewNotes.length > 0 ? [`The gate has left ${notes}: see \`claire gate reviews\`.`] : []),
  ];
}
