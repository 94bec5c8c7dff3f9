import type { Invocation } from '../../syntax/invocations/invocation.ts';
import type { PackageManager } from '../../workspace/config/layer.ts';
import { repositoryRoot } from '../../workspace/git/repository.ts';
import { isWithin } from '../../workspace/paths.ts';
import type { Objection, Place } from '../policy.ts';
import { spelledWords } from '../spelled-words.ts';
import type { Equivalent } from '../../syntax/invocations/command-line.ts';
import { nodeManagerOf } from '../../syntax/invocations/node-line.ts';
import { nodeEquivalent } from './node.ts';
import { pythonEquivalent } from './python.ts';

export async function managerObjections(
  invocations: Invocation[],
  wanted: PackageManager[],
  place: Place,
): Promise<Objection[]> {
  const node = wanted.map(nodeManagerOf).find(Boolean);
  const python = wanted.find((name) => name === 'pip' || name === 'uv' || name === 'poetry');
  const project = repositoryRoot(place.root) ?? place.root;
  const reasons = invocations.flatMap((invocation) => {
    const { cwd = place.cwd, via } = invocation;
    // Another project has its own manager.
    if (cwd !== place.cwd && !isWithin(project, cwd)) return [];
    const words = spelledWords(invocation);
    // For some jobs, Poetry's only way is `poetry run pip`.
    const isPoetrysOwn = python === 'poetry' && via.includes(python);
    return [
      ...(node ? reasonFor(node, nodeEquivalent(words, node, cwd)) : []),
      ...(python && !isPoetrysOwn ? reasonFor(python, pythonEquivalent(words, python, cwd)) : []),
    ];
  });
  return Promise.all(reasons.map(objectionOf));
}

function reasonFor(wanted: PackageManager, equivalent: Equivalent | undefined): string[] {
  if (equivalent === undefined) return [];
  const { words, dropped } = equivalent;
  const way = words
    ? `Run \`${words.join(' ')}\`.`
    : `Do this with ${wanted}; \`${wanted} --help\` lists its commands.`;
  const note =
    words && dropped.length > 0
      ? ` That leaves out ${dropped.join(', ')}; add ${wanted}'s own option if it is needed.`
      : '';
  return [
    `This project uses ${wanted}, and a second package manager gets out of step with it. ${way}${note}`,
  ];
}

/** The suggestion repeats arguments, such as the address of a private registry. */
async function objectionOf(reason: string): Promise<Objection> {
  const mayHoldCredential = /\S{20}|:\/\//.test(reason.replace(/--[a-z-]+/g, '-'));
  const shown = mayHoldCredential
    ? (await import('../../secrets/mask.ts')).maskFor([])(reason)
    : reason;
  return { rule: 'package-manager', stance: 'deny', reason: shown };
}
