// What a source file imports, resolved to the project's files or to the name of a package.
import { basename, dirname } from 'node:path';
import { cached } from '../cached.ts';
import type { ProjectFiles } from '../project/project-files.ts';
import { ecosystemOf, type Ecosystem } from '../roles/ecosystem.ts';
import { go } from './go.ts';
import { jvm } from './jvm.ts';
import { node } from './node/node.ts';
import { python } from './python.ts';
import type { Resolver, Sources } from './resolver.ts';
import { ruby } from './ruby.ts';
import { rust } from './rust.ts';

export interface Imports {
  /** Absolute. An import of a Go package names each of its files but the tests. */
  files: string[];
  /** From outside the project. The language's standard library is left out. */
  packages: string[];
}

const RESOLVERS: Partial<Record<Ecosystem, Resolver>> = { node, python, go, rust, ruby, jvm };

/** Make one for a project and ask it about many files. An import that leads nowhere is dropped. */
export function importReader(project: ProjectFiles): (path: string, text?: string) => Imports {
  const manifests = project.manifests();
  const sources: Sources = {
    project,
    files: new Set(project.all()),
    packagesWith: (manifest) => [
      ...new Set(manifests.filter((path) => manifest.test(basename(path))).map(dirname)),
    ],
  };
  const started = new Map<Resolver, ReturnType<Resolver>>();

  return (path, text) => {
    const resolver = RESOLVERS[ecosystemOf(path) ?? 'other'];
    if (!resolver) return { files: [], packages: [] };
    const resolve = cached(started, resolver, () => resolver(sources));
    const files = new Set<string>();
    const packages = new Set<string>();
    for (const target of resolve(path, text ?? project.disk.peek(path)?.text ?? '')) {
      if ('package' in target) packages.add(target.package);
      else if (target.file !== path) files.add(target.file);
    }
    return { files: [...files], packages: [...packages] };
  };
}
