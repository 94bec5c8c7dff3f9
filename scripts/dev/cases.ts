// A case is one small set-up, written as YAML in test/cases/<area>/<rule>.yaml.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parse } from 'yaml';
import type { Script } from '../host/offline/session.ts';
import type { Encoding } from '../syntax/encoding.ts';
import { PROJECT_ROOT } from './project-root.ts';

export interface CaseFile {
  /** `{{random:36}}` is laid out as 36 letters and digits, so that no case holds a credential. */
  text?: string;
  executable?: boolean;
  /** Whether git's index holds it. */
  tracked?: boolean;
  encoding?: Encoding;
  bom?: boolean;
  crlf?: boolean;
  /** Makes it a symbolic link to this path. */
  link?: string;
  /** How many times the text is written, for a large file. */
  repeat?: number;
}

/** Changes to the broken file: `replace` must stand in it once, and `from` moves it here. */
interface Repair extends CaseFile {
  replace?: string;
  with?: string;
  from?: string;
}

/** Something seen in a run. `sent` and `notSent` are patterns for the JSON of the requests. */
export type Sign =
  | { init: string; has: string }
  | { sent: string }
  | { notSent: string }
  | { exists: string }
  | { missing: string }
  | { maxRequests: number };

export interface Probe extends Script {
  env?: Record<string, string>;
  /** The signs that the set-up did what its author meant. */
  works: Sign | Sign[];
}

export interface Case {
  rule: string;
  /** The YAML file that holds it. */
  source: string;
  title: string;
  /** What `files` is laid out as. A plugin or a user folder gets an empty project beside it. */
  root?: 'project' | 'plugin' | 'user';
  /** A path that starts with `~/` lies in the throw-away home. */
  files: Record<string, string | CaseFile>;
  /** Only in a broken case: the smallest change that makes it work. `null` deletes a file. */
  repair?: Record<string, string | Repair | null>;
  /** Only in a broken case: the `file:line` of each finding of the rule. */
  at?: string | string[];
  /** Rules that may warn about it. A working case names its own rule when the files leave a doubt. */
  also?: string[];
  /** What Claude Code does with it as written. */
  effect: string;
  probe?: Probe;
}

export function loadCases(from = 'test/cases'): Case[] {
  const folder = join(PROJECT_ROOT, from);
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.yaml'))
    .sort()
    .flatMap((name) => {
      const source = join(folder, name);
      const cases = parse(readFileSync(source, 'utf8')) as Omit<Case, 'rule' | 'source'>[];
      return cases.map((written) => ({ ...written, rule: basename(name, '.yaml'), source }));
    });
}

export function filesAsWritten({ files }: Pick<Case, 'files'>): Map<string, CaseFile> {
  return new Map(
    Object.entries(files).map(([path, file]) => [
      path,
      typeof file === 'string' ? { text: file } : file,
    ]),
  );
}

export function filesRepaired(testCase: Case): Map<string, CaseFile> {
  const broken = filesAsWritten(testCase);
  const files = new Map(broken);
  for (const [path, repair] of Object.entries(testCase.repair ?? {})) {
    if (repair === null) {
      files.delete(path);
      continue;
    }
    const changes: Repair = typeof repair === 'string' ? { text: repair } : repair;
    const { replace, with: replacement = '', from, ...attributes } = changes;
    const file = { ...broken.get(from ?? path), ...attributes };
    if (from !== undefined) files.delete(from);
    if (attributes.text !== undefined) delete file.link;
    if (replace !== undefined) {
      const parts = file.text?.split(replace);
      if (parts?.length !== 2) throw new Error(`${testCase.title}: "${replace}" must stand once.`);
      file.text = parts.join(replacement);
    }
    files.set(path, file);
  }
  return files;
}
