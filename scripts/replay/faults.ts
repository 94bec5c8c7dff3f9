// What Claude Code refuses to load is known to the audit's rules, so they are asked.
// workspace/loading/ predicts which components load; this tells which handlers do, or why not.
import { runRules } from '../audit/engine.ts';
import type { Finding } from '../audit/finding.ts';
import { wholesaleLoss } from '../audit/rules/hooks/loss.ts';
import { RULES } from '../audit/rules/index.ts';
import type { HookBlock } from '../audit/subjects/hooks.ts';
import { contains, lineStarts } from '../syntax/span.ts';
import type { DataNode } from '../syntax/tree.ts';
import type { Setup } from '../workspace/discovery/setup.ts';
import type { SourceFile } from '../workspace/disk.ts';

/** Rules that find a file or a plugin which does not load. */
const FILE_RULES =
  /^(json-(syntax|encoding)|settings-value-invalid|plugin-(name-invalid|manifest-invalid|path-form))$/;
/** Rules that find a handler which is skipped. */
const HANDLER_RULES = /^hook-(type-invalid|field-(missing|invalid))$/;
/** Rules that find hooks in a place where none is looked for. */
const PLACE_RULES =
  /^(hook-(shape|events-not-object|key-wrong|wrapper-\w+|file-unread|event-\w+)|settings-file-(name|unread))$/;
/** Rules that say why a matcher or an `if` can never match. */
const FILTER_RULES = /^hook-(matcher|if)-/;

export function hookFaultsOf(setup: Setup): Finding[] {
  const kinds = [FILE_RULES, HANDLER_RULES, PLACE_RULES, FILTER_RULES];
  const rules = RULES.filter(({ id }) => kinds.some((kind) => kind.test(id)));
  const { findings, failures } = runRules(rules, [setup]);
  if (failures[0]) throw failures[0].error;
  return findings.filter(({ severity }) => severity !== 'suggestion');
}

/** The fault for which no hook of this file runs. */
export function fatalFault(
  faults: readonly Finding[],
  setup: Setup,
  { source, file }: Pick<HookBlock, 'source' | 'file'>,
): Finding | undefined {
  const errors = faults.filter(({ severity }) => severity === 'error');
  const own = errors.filter(({ path }) => path === file.path);
  const { sentence } = wholesaleLoss(source);
  return (
    own.find(({ rule, loses }) => loses === 'everything' || rule.startsWith('json-')) ??
    own.find(({ message }) => source !== 'managed' && message.startsWith(sentence)) ??
    errors.find((fault) => setup.kind === 'plugin' && stopsPlugin(fault, setup))
  );
}

export function handlerFault(
  faults: readonly Finding[],
  file: SourceFile,
  handler: DataNode,
): Finding | undefined {
  return faultsWithin(faults, file, handler).find(({ rule }) => HANDLER_RULES.test(rule));
}

export function faultsWithin(
  faults: readonly Finding[],
  file: SourceFile,
  node: DataNode | undefined,
): Finding[] {
  const own = faults.filter(({ path }) => path === file.path);
  if (!node || own.length === 0) return [];
  const starts = lineStarts(file.text);
  return own.filter(({ line, column }) =>
    contains(node.span, (starts[line - 1] ?? 0) + column - 1),
  );
}

/** Whether it may cost hooks that cannot be listed, because they cannot be read as hooks. */
export function hidesHooks({ rule, loses, path }: Finding, setup: Setup): boolean {
  if (setup.mcpFiles.some(({ file }) => file.path === path)) return false;
  return PLACE_RULES.test(rule) || rule.startsWith('json-') || loses === 'everything';
}

/** A file of hooks or servers that does not parse is lost alone. */
function stopsPlugin({ rule, loses, path }: Finding, { plugin }: Setup): boolean {
  if (rule.startsWith('json-')) return path === plugin?.manifest?.file.path;
  return loses === 'everything';
}
