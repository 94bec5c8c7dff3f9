import { nodeAt, stringAt } from '../../syntax/tree.ts';
import type { Folder } from './folder.ts';
import { forFiles, type Stack } from './stack.ts';
import { globsOf, workspacesOf } from './workspaces.ts';

const MANIFEST = 'Cargo.toml';

export function rustStack(folder: Folder): Stack | undefined {
  if (!folder.has(MANIFEST)) return undefined;
  const workspace = nodeAt(folder.toml(MANIFEST), 'workspace');
  const globs = globsOf(nodeAt(workspace, 'members'), nodeAt(workspace, 'exclude'));
  const members = workspacesOf(folder, globs, MANIFEST);
  const lockfile = folder.first('Cargo.lock');
  const scope = workspace ? ' --workspace' : '';
  return {
    language: 'rust',
    manager: 'cargo',
    folder: folder.path,
    manifest: MANIFEST,
    lockfile,
    workspaces: members.map(({ path }) => path),
    sources: ['*.rs', MANIFEST],
    install: lockfile ? 'cargo fetch --locked' : 'cargo fetch',
    commands: {
      typecheck: `cargo check${scope}`,
      lint: `cargo clippy${scope}`,
      test: `cargo test${scope}`,
      build: `cargo build${scope}`,
      format: 'cargo fmt --all',
    },
    fileCommands: {
      format: forFiles(`rustfmt --edition ${editionOf([folder, ...members])} {file}`, ['*.rs']),
    },
  };
}

/** rustfmt does not read the manifest. Like cargo, it takes 2015 where no edition is named. */
function editionOf(crates: Folder[]): string {
  const editions = crates
    .map((crate) => crate.toml(MANIFEST))
    .flatMap((manifest) => [nodeAt(manifest, 'workspace'), manifest])
    .map((table) => stringAt(table, 'package', 'edition')?.value ?? '');
  return editions.find((edition) => /^\d{4}$/.test(edition)) ?? '2015';
}
