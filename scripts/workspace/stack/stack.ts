import type { PackageManager } from '../config/layer.ts';

export type Language = 'node' | 'python' | 'rust' | 'go' | 'ruby' | 'jvm';
export type Manager = PackageManager | 'cargo' | 'go' | 'bundler' | 'maven' | 'gradle';

export const TASKS = ['typecheck', 'lint', 'test', 'build', 'format'] as const;
export type Task = (typeof TASKS)[number];

/** Each ends by itself, and only `format` rewrites source files. */
export type Commands = Partial<Record<Task, string>>;

export interface FileCommand {
  /** `{file}` stands for the file's absolute path. */
  run: string;
  /** The files that it understands, written as in .gitignore. */
  files: string[];
}

export type FileCommands = Partial<Record<Task, FileCommand>>;

/** One project: a manifest, with the workspaces that it governs. Its commands run in `folder`. */
export interface Stack {
  language: Language;
  manager: Manager;
  /** Absolute, like `workspaces`. */
  folder: string;
  /** The name of a file in `folder`, like `lockfile`. */
  manifest: string;
  lockfile: string | undefined;
  workspaces: string[];
  /** The files whose change can alter what the commands find, written as in .gitignore. */
  sources: string[];
  /** Installs the dependencies, and leaves an existing lockfile as it is. */
  install: string;
  commands: Commands;
  fileCommands: FileCommands;
}

export function withExtensions(extensions: string): string[] {
  return extensions.split(' ').map((extension) => `*.${extension}`);
}

/** Undefined without a command, so that a tool which the project lacks drops out. */
export function forFiles(run: string | undefined, files: string[]): FileCommand | undefined {
  return run === undefined ? undefined : { run, files };
}
