import { join } from 'node:path';
import type { InitPlan } from '../../../setup/init.ts';
import type { SkippedRule } from '../../../setup/settings-change.ts';
import type { Template } from '../../../setup/templates.ts';
import { count, quote, series } from '../../../syntax/phrases.ts';
import { alignColumns, printable } from '../../../syntax/terminal.ts';
import { TASKS, type Stack } from '../../../workspace/stack/stack.ts';
import { changeJson, diffOf, shown, type Status } from '../../proposal.ts';

export function previewOf(plan: InitPlan): string[][] {
  return [plan.stacks.flatMap(stackLines), ...plan.changes.map(diffOf), notesOn(plan)];
}

export function outcomeText(plan: InitPlan, status: Status, template?: Template): string {
  if (status === 'unchanged') return 'There is nothing to add.\n';
  if (status === 'previewed') {
    const call = `claire init${template ? ` --settings ${template}` : ''} --yes`;
    return `Nothing was written. To write it, run \`${call}\`.\n`;
  }
  const wrote = `Wrote ${series(plan.changes.map(({ path }) => shown(path)))}.\n`;
  if (!plan.needsTrust) return wrote;
  return `${wrote}Its commands do not run until you approve them. Next, run \`claire trust\`.\n`;
}

export function planJson(plan: InitPlan): object {
  const { stacks, changes, kept, skipped, needsTrust } = plan;
  return {
    stacks: stacks.map(
      ({ language, manager, folder, lockfile, workspaces, install, commands }) => ({
        language,
        manager,
        folder: shown(folder),
        lockfile: lockfile ?? null,
        workspaces: workspaces.map(shown),
        commands: { install, ...commands },
      }),
    ),
    files: changes.map(changeJson),
    keptSections: kept,
    skippedRules: skipped.map(({ rule, effect, against }) => ({
      rule,
      effect,
      against: { effect: against.effect, file: shown(against.path) },
    })),
    needsTrust,
  };
}

function stackLines({ folder, manifest, manager, workspaces, install, commands }: Stack): string[] {
  const extent = workspaces.length > 0 ? `, ${count(workspaces.length, 'workspace')}` : '';
  const rows = TASKS.flatMap((task) => (commands[task] ? [[task, printable(commands[task])]] : []));
  return [
    `Found ${shown(join(folder, manifest))} (${manager}${extent})`,
    ...alignColumns([['install', printable(install)], ...rows]),
  ];
}

function notesOn({ hasChecks, kept, skipped }: InitPlan): string[] {
  const notes = skipped.map(skipNote);
  if (kept.length > 0) notes.unshift(`Kept as written in claire.yaml: ${series(kept.map(quote))}.`);
  if (!hasChecks) {
    notes.unshift(
      'No test, lint or type-check command was found. Your own go under "gate.checks" in claire.yaml.',
    );
  }
  return notes;
}

function skipNote({ rule, effect, against }: SkippedRule): string {
  return `Left out the ${effect} rule ${quote(rule)}: it conflicts with the ${against.effect} list in ${shown(against.path)}.`;
}
