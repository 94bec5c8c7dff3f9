import { lineNumberAt } from '../../syntax/span.ts';
import { plainValue } from '../../syntax/tree.ts';
import { parseYaml } from '../../syntax/yaml.ts';
import type { Verdict } from '../../workspace/task/verdict.ts';
import { baselineOf } from '../baseline.ts';
import { citationProblems } from './citations.ts';
import { consistencyProblems } from './consistency.ts';
import type { Problem } from './problem.ts';
import { shapeProblems } from './shape.ts';

export interface Review {
  /** Any folder of the repository. */
  cwd: string;
  /** What the change is measured from, as for `claire review scope`. */
  ref?: string | undefined;
  /** Those of the brief, if there is one. */
  criteria?: readonly string[] | undefined;
}

export interface CheckedVerdict {
  /** Present exactly when there is no problem. */
  verdict?: Verdict;
  /** Each is one line that says where the fault is and how to mend it. */
  problems: string[];
}

const FENCED = /^```.*\n([^]*?)^```/m;

/** `text` is YAML or JSON, bare or in the first fenced block of a reviewer's reply. */
export function checkVerdict(text: string, { cwd, ref, criteria }: Review): CheckedVerdict {
  const baseline = baselineOf(cwd, ref);
  const source = FENCED.exec(text)?.[1] ?? text;
  const { root, fault } = parseYaml(source);
  if (fault) {
    const line = lineNumberAt(source, fault.span.start);
    const remedy =
      'Put text that holds a colon, or starts with a sign, on its own line under "key: >-".';
    return { problems: [`Line ${line} does not parse. ${fault.problem}. ${remedy}`] };
  }
  const misshapen = shapeProblems(root);
  if (misshapen.length > 0) return { problems: misshapen.map(describe) };

  const written = plainValue(root) as Omit<Verdict, 'criteria' | 'findings'> & Partial<Verdict>;
  const verdict = {
    ...written,
    criteria: written.criteria ?? [],
    findings: written.findings ?? [],
  };
  const problems = [
    ...consistencyProblems(verdict, criteria),
    ...citationProblems(verdict.findings, baseline),
  ].map(describe);
  return problems.length > 0 ? { problems } : { verdict, problems };
}

/** `findings[2].line: ...` */
function describe({ path, message }: Problem): string {
  const place = path.map((step) => (/^\d+$/.test(step) ? `[${step}]` : `.${step}`)).join('');
  return place === '' ? message : `${place.replace(/^\./, '')}: ${message}`;
}
