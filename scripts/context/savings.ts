// The changes that would take the most off every request.
import { basename } from 'node:path';
import { groupBy } from '../workspace/group-by.ts';
import type { ContextItem, Saving } from './report.ts';
import { totalOf } from './survey.ts';

const MAX_SAVINGS = 5;
/** Less is not worth an edit. */
const LEAST_TOKENS = 100;
const IDEAL_MEMORY_LINES = 100;
/** Enough for 100 lines of ordinary length, and for two sentences. */
const IDEAL_MEMORY_TOKENS = 1500;
const IDEAL_ENTRY_TOKENS = 60;

/** `always`: the items of that layer. */
export function biggestSavings(always: ContextItem[]): Saving[] {
  const own = always.filter(({ source }) => source !== 'managed' && source !== 'plugin');
  const byPlugin = groupBy(always, ({ source, name = '' }) =>
    source === 'plugin' ? name.split(':', 1) : [],
  );
  const plugins = [...byPlugin].map(([plugin, items]) => ({
    subject: plugin,
    tokens: totalOf(items).tokens,
    advice: 'If this project does not need the plugin, disable it here with /plugin.',
  }));
  return [...own.flatMap((item) => savingOn(item, always) ?? []), ...plugins]
    .filter(({ tokens }) => tokens >= LEAST_TOKENS)
    .sort((a, b) => b.tokens - a.tokens)
    .slice(0, MAX_SAVINGS);
}

function savingOn(item: ContextItem, always: ContextItem[]): Saving | undefined {
  const { kind, path: subject, tokens, importedBy } = item;
  if (item.listing) {
    const advice = 'Cut the description to two sentences: what it does, and when to use it.';
    return { subject, tokens: tokens - IDEAL_ENTRY_TOKENS, advice };
  }
  if (kind === 'rule') {
    const advice = 'If it concerns only some files, name them in a "paths" field.';
    return { subject, tokens, advice };
  }
  // An imported AGENTS.md is the project's memory, and belongs in every request.
  if (importedBy !== undefined && basename(subject) !== 'AGENTS.md') {
    const advice = `Unless every task needs it, drop the @ in ${importedBy} and say when to read it.`;
    return { subject, tokens: tokensWithImports(item, always), advice };
  }
  if (kind === 'output-style') return undefined;
  const advice = `Cut it to ${IDEAL_MEMORY_LINES} short lines: move procedures to skills, and what concerns some files to rules with "paths". \`claire memory optimize\` looks for them.`;
  return { subject, tokens: tokens - IDEAL_MEMORY_TOKENS, advice };
}

function tokensWithImports({ path, tokens }: ContextItem, always: ContextItem[]): number {
  return always
    .filter(({ importedBy }) => importedBy === path)
    .reduce((sum, imported) => sum + tokensWithImports(imported, always), tokens);
}
