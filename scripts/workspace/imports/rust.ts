import { dirname, join } from 'node:path';
import { captures } from '../../syntax/declarations.ts';
import { rustUses } from '../../syntax/import-statements.ts';
import { stemOf } from '../project/module-name.ts';
import { firstFile, prefixesOf, type Resolver, type Target } from './resolver.ts';

const MODULE = /^[ \t]*(?:pub(?:\([\w :]+\))? )?mod (\w+);/gm;
const INLINE_MODULE = /^(?:pub(?:\([\w :]+\))? )?mod \w+ \{[^]*?(?:^\}|(?![^]))/gm;
/** Files whose sub-modules lie beside them, not in a folder of their name. */
const OWNS_FOLDER = /(^|[\\/])(mod|lib|main|(tests|examples|benches|bin)[\\/][\w-]+)\.rs$/;
const NO_CRATE = /^(std|core|alloc|proc_macro|[A-Z].*)$/;

export const rust: Resolver = (sources) => {
  const { project, packagesWith } = sources;
  const crates = new Map(
    packagesWith(/^Cargo\.toml$/).map((folder) => [
      project.packageNameOf(folder, 'Cargo.toml')?.replaceAll('-', '_'),
      join(folder, 'src'),
    ]),
  );

  const below = (folder: string, segments: string[]): Target | undefined =>
    firstFile(
      sources,
      prefixesOf(segments).flatMap((prefix) => spellings(join(folder, ...prefix))),
    );
  /** The innermost module of the path, or else the one that the folder stands for. */
  const within = (folder: string, segments: string[]): Target | Target[] =>
    below(folder, segments) ??
    firstFile(sources, [join(folder, 'lib.rs'), join(folder, 'main.rs'), ...spellings(folder)]) ??
    [];

  return (path, text) => {
    const own = OWNS_FOLDER.test(path) ? dirname(path) : join(dirname(path), stemOf(path));
    const targetOf = (segments: string[]): Target | Target[] => {
      const [first = '', ...rest] = segments;
      if (first === 'self') return below(own, rest) ?? [];
      if (first === 'super') {
        const inner = segments.filter((name) => name !== 'super');
        return within(join(own, '../'.repeat(segments.length - inner.length), '.'), inner);
      }
      const crate = first === 'crate' ? join(project.packageOf(path), 'src') : crates.get(first);
      if (crate !== undefined) return within(crate, rest);
      return below(own, segments) ?? (NO_CRATE.test(first) ? [] : { package: first });
    };
    // In an inline module, such as `mod tests`, `super` is this very file.
    const nested = rustUses(text.match(INLINE_MODULE)?.join('\n') ?? '');
    return [
      ...rustUses(text.replace(INLINE_MODULE, '')),
      ...nested.filter(([first]) => first !== 'super'),
      ...captures(text, MODULE).map((name) => ['self', name]),
    ].flatMap(targetOf);
  };
};

function spellings(module: string): string[] {
  return [`${module}.rs`, join(module, 'mod.rs')];
}
