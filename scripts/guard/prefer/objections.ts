import { gitCallOf } from '../../syntax/invocations/git-call.ts';
import { invocationsOf } from '../../syntax/invocations/index.ts';
import type { Invocation } from '../../syntax/invocations/invocation.ts';
import type { Call, Objection } from '../policy.ts';
import { spelledWords } from '../spelled-words.ts';
import { preferenceFor, preferencesOf, type Preference } from './preferences.ts';

/** A preference gives way to another policy, so that the two never send Claude back and forth. */
export async function preferenceObjections(
  call: Call,
  map: Record<string, string>,
  isDeniedElsewhere: (invocations: Invocation[]) => Promise<boolean>,
): Promise<Objection[]> {
  const all = preferencesOf(map);
  const objections: Objection[] = [];
  for (const invocation of call.invocations) {
    const words = wordsOf(invocation, all);
    const preference = preferenceFor(words, invocation.via, all);
    if (!preference) continue;
    const rewritten = [...preference.use, ...words.slice(preference.avoid.length)];
    const preferred = invocationsOf(rewritten.join(' '), call);
    const loops = preferred.some((inner) => preferenceFor(wordsOf(inner, all), inner.via, all));
    if (!loops && !(await isDeniedElsewhere([invocation, ...preferred])))
      objections.push(objectionTo(preference));
  }
  return objections;
}

/** Without git's own options, and with the program's folder only where the map names it. */
function wordsOf(invocation: Invocation, all: Preference[]): string[] {
  const git = gitCallOf(invocation);
  if (git)
    return ['git', ...spelledWords({ ...invocation, program: git.subcommand, args: git.args })];
  const path = invocation.command.text;
  const isNamed = all.some(({ avoid, use }) => avoid[0] === path || use[0] === path);
  return spelledWords(isNamed ? { ...invocation, program: path } : invocation);
}

function objectionTo({ avoid, use }: Preference): Objection {
  const reason = `Use \`${use.join(' ')}\` in place of \`${avoid.join(' ')}\`, as "guard.prefer" in claire.yaml asks. Its options may differ. If it is not installed or cannot do this, tell the user.`;
  return { rule: 'prefer', stance: 'deny', reason };
}
