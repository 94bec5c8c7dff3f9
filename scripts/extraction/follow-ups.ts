// What the user has still to do or to know, most urgent first.
import { pastTracking } from '../audit/subjects/secrets.ts';
import { series } from '../syntax/phrases.ts';
import { nodeAt } from '../syntax/tree.ts';
import type { NamedItem } from './naming.ts';
import type { Occurrence } from './occurrences.ts';
import type { Use } from './places/treatment.ts';
import type { Extraction } from './plan.ts';
import { LOADER_PATH } from './wiring.ts';

const CONSEQUENCES: Partial<Record<Use, (names: string) => string>> = {
  'mcp-server': (names) => `MCP servers start before the loader runs, and need ${names}.`,
  hook: (names) => `Hooks and their scripts do not see what the loader sets, and need ${names}.`,
  'settings-env': (names) =>
    `Settings' env expands no variables, so it no longer sets ${names} for hooks, MCP servers and Claude Code itself.`,
};

export function followUps(plan: Extraction): string[] {
  if (plan.moved.length === 0) return [];
  return [...rotation(plan), ...starting(plan), ...remarks(plan)];
}

export function mustRotate({ file }: Occurrence): boolean {
  return ['tracked', 'once-committed', 'unknown'].includes(pastTracking(file));
}

function rotation({ moved, envFile }: Extraction): string[] {
  const exposed = moved.filter(({ places }) => places.some(mustRotate));
  if (exposed.length === 0) return [];
  return [
    `Rotate ${namesOf(exposed)}: git tracks or once tracked the file, and its history keeps the old value. Put the new one in ${envFile.name}.`,
  ];
}

function starting({ moved, envFile }: Extraction): string[] {
  const reasons = Object.entries(CONSEQUENCES).flatMap(([use, describe]) => {
    const names = namesOf(usedIn(moved, use));
    return names ? [describe(names)] : [];
  });
  if (reasons.length === 0)
    return ['Restart Claude Code, so that its Bash calls get the variables.'];
  const command = `node ${LOADER_PATH} ${envFile.name} claude`;
  return [
    `From now on, start Claude Code in the project's folder with \`${command}\`, or export the variables in the shell that starts it. ${reasons.join(' ')}`,
  ];
}

function remarks({ moved, envFile, setup }: Extraction): string[] {
  const [inRules, inProse] = [usedIn(moved, 'permission-rule'), usedIn(moved, 'prose')];
  const hasOthers = [...envFile.variables.keys()].some(
    (name) => !moved.some(({ variable }) => variable === name),
  );
  const areHooksOff = setup.settings.some(({ root }) => {
    const setting = nodeAt(root, 'disableAllHooks');
    return setting?.type === 'boolean' && setting.value;
  });
  return [
    areHooksOff && 'disableAllHooks is set, so the loader does not run. Remove that setting.',
    inRules.length > 0 &&
      `Rules expand no variables, so the allow rules that held ${namesOf(inRules)} go. Claude Code will ask about those commands again.`,
    inProse.length > 0 &&
      `Instructions now name ${namesOf(inProse)}, which Claude can use in Bash calls only. Check that they still make sense.`,
    hasOthers && `The other variables in ${envFile.name} are loaded too.`,
    moved.some(({ places }) => places.some(mustRotate)) &&
      `Everyone who shares the project needs a ${envFile.name} of their own.`,
  ].filter((remark) => remark !== false);
}

function usedIn(items: readonly NamedItem[], use: string): NamedItem[] {
  return items.filter(({ places }) => places.some(({ treatment }) => treatment.use === use));
}

function namesOf(items: readonly NamedItem[]): string {
  return series(items.map(({ variable }) => variable));
}
