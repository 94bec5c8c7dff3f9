// Which fields of its input a Python or JavaScript program reads, and what it compares them with.
import { chainAt, type Chain } from './chain.ts';
import type { Code } from './code.ts';
import type { Comparison, FieldRead, Program } from './program.ts';
import { extend, isPlain, isStdin, keysOf, resolver, valueOf } from './stdin-values.ts';
import { is, splitAt } from './tokens.ts';

export function stdinFacts(code: Code): Pick<Program, 'stdinReads' | 'fields' | 'comparisons'> {
  const sources = code.chains.filter(isStdin);
  if (sources.length === 0) return { stdinReads: [], fields: [], comparisons: [] };
  const headOf = resolver(code, sources);
  const fields: FieldRead[] = [];
  const comparisons: Comparison[] = [];
  // Fields that the script adds itself.
  const added = new Set<string>();
  for (const chain of code.chains) {
    const base = headOf(chain);
    if (!Array.isArray(base)) continue;
    const keys = keysOf(chain);
    if (keys.length > 0 && is(chain.after[0], '=')) added.add(extend(base, keys).join('.'));
    keys.forEach(({ span }, index) => fields.push({ path: extend(base, keys, index + 1), span }));
    if (isPlain(chain)) comparisons.push(...comparisonsOf(chain, extend(base, keys)));
  }
  for (const { keys = [], value } of code.definitions) {
    const base = keys.length > 0 ? valueOf(value, headOf) : undefined;
    if (!Array.isArray(base)) continue;
    keys.forEach(({ span }, index) =>
      fields.push({ path: extend(base, keys, index + 1), span, isBinding: true }),
    );
  }
  return {
    stdinReads: code.chains.filter(drains).map(({ span }) => span),
    fields: fields.filter(({ path }) => !added.has(path.join('.'))),
    comparisons,
  };
}

/** Listeners and checks such as `isatty` leave the stream for others. */
function drains(chain: Chain): boolean {
  const { name, links } = chain;
  if (/^json\.load\b/.test(name))
    return chainAt(links[1]?.args?.[0] ?? [], 0)?.name === 'sys.stdin';
  return isStdin(chain) && /\.read\b|readFileSync/.test(name);
}

function comparisonsOf({ after }: Chain, path: string[]): Comparison[] {
  const [operator, operand] = is(after[0], 'not') ? after.slice(1) : after;
  if (!operand || !is(operator, '==', '===', '!=', '!==', 'in')) return [];
  const literals = is(operator, 'in') ? splitAt(operand.children, ',').flat() : [operand];
  return literals
    .filter(({ kind }) => kind === 'string')
    .map(({ text, span }) => ({ path, value: text, span }));
}
