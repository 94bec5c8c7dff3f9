// Runs each linter as a user would, and puts its findings into one shape.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { claudeBinary } from '../../scripts/dev/claude-binary.ts';
import { PROJECT_ROOT } from '../../scripts/dev/project-root.ts';
import { isolatedEnvironment } from '../../scripts/host/offline/session.ts';
import type { Layout } from '../support/layout.ts';

interface Verdict {
  /** Absolute, or from the root of the set-up. */
  file: string | undefined;
  rule: string;
  severity: string;
}

export type Linter = (layout: Layout) => Verdict[];

type Buckets<Item> = { file?: string; errors: Item[]; warnings: Item[] };

function reportOf({ root, home }: Layout, program: string, args: string[]): unknown {
  const { stdout } = spawnSync(program, args, {
    cwd: root,
    env: isolatedEnvironment(home),
    encoding: 'utf8',
  });
  return JSON.parse(stdout);
}

function fromBuckets<Item>(results: Buckets<Item>[], ruleOf: (item: Item) => string): Verdict[] {
  return results.flatMap(({ file, errors, warnings }) => [
    ...errors.map((item) => ({ file, rule: ruleOf(item), severity: 'error' })),
    ...warnings.map((item) => ({ file, rule: ruleOf(item), severity: 'warning' })),
  ]);
}

const claire: Linter = (layout) => {
  const args = [join(PROJECT_ROOT, 'bin/claire'), 'audit', '--format', 'json'];
  return (reportOf(layout, process.execPath, args) as { findings: Verdict[] }).findings;
};

const validate: Linter = (layout) => {
  type Result = Buckets<{ code?: string; path?: string; message: string }>;
  const { root, project } = layout;
  const folders = ['.claude', '.claude-plugin'].map((name) => join(root, name)).filter(existsSync);
  const targets =
    root === project
      ? folders.map((folder) => (folder.endsWith('plugin') ? dirname(folder) : folder))
      : [root];
  const results = targets.flatMap((target) => {
    const report = reportOf(layout, claudeBinary(), ['plugin', 'validate', '--json', target]);
    const { manifest, contents } = report as { manifest?: Result | null; contents: Result[] };
    // In a project, this only means that it found nothing that it reads.
    const isIdle =
      root === project && manifest?.errors.some(({ message }) => message.startsWith('No manifest'));
    return manifest && !isIdle ? [manifest, ...contents] : contents;
  });
  return fromBuckets(results, ({ code, path }) => code ?? path ?? '');
};

/** `peers` is a `node_modules/.bin` that holds claudelint and cclint. */
export function linters(peers: string | undefined): Record<string, Linter> {
  if (peers === undefined) return { claire };
  return {
    claire,
    'claude plugin validate': validate,
    claudelint(layout) {
      type Result = Buckets<{ file?: string; ruleId?: string; severity: string }> & {
        name: string;
      };
      const args = ['check-all', '--format', 'json', '--no-cache', '--preset', 'recommended'];
      const { validators } = reportOf(layout, resolve(peers, 'claudelint'), args) as {
        validators: Result[];
      };
      return validators.flatMap(({ name, errors, warnings }) =>
        [...errors, ...warnings].map(({ file, ruleId, severity }) => ({
          file,
          rule: ruleId ?? name,
          severity,
        })),
      );
    },
    cclint(layout) {
      const args = ['--format', 'json', '--quiet', '--follow-symlinks'];
      const { results } = reportOf(layout, resolve(peers, 'cclint'), args) as {
        results: Buckets<string>[];
      };
      // It has no rule ids, so the opening words of a message stand in.
      return fromBuckets(results, (message) => message.replace(/([:"'(]| - ).*/s, ''));
    },
  };
}
