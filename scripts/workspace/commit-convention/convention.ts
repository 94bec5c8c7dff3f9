// The one answer to "what must a commit message look like here?", for the guard and the CLI alike.
import { DEFAULT_CONVENTION, type Convention } from '../../syntax/commit-message/convention.ts';
import type { CommitSettings } from '../config/commit-settings.ts';
import type { LayerFault } from '../config/layer.ts';
import { loadSettings } from '../config/load-settings.ts';
import { repositoryRoot } from '../git/repository.ts';
import { findCommitlintConfig } from './commitlint-file.ts';
import { readCommitlintRules } from './commitlint-rules.ts';

type Source = 'default' | 'user' | 'commitlint' | 'project';

export interface CommitConvention {
  convention: Convention;
  /** Where each setting came from. `user` and `project` are the two claire.yaml files. */
  sources: Record<keyof Convention, Source>;
  /** False where no file tells the form of a subject, so that the history is the better guide. */
  isConfigured: boolean;
  /** The absolute path of its configuration, and the parts that only running it would reveal. */
  commitlint: { path: string; unread: string[] } | undefined;
}

/** `faults` are the entries of claire.yaml that had to be left out. */
export async function commitConventionOf(
  root: string,
): Promise<CommitConvention & { faults: LayerFault[] }> {
  const { commit, faults } = await loadSettings(root);
  return { ...conventionIn(root, commit), faults };
}

/** The repository's word counts for more than the user's: it is the project's history. */
export function conventionIn(folder: string, settings: CommitSettings): CommitConvention {
  const file = findCommitlintConfig(repositoryRoot(folder) ?? folder);
  const commitlint = file && { path: file.path, ...readCommitlintRules(file.config) };
  const layers: [Source, Partial<Convention>][] = [
    ['default', DEFAULT_CONVENTION],
    ['user', settings.user],
    ['commitlint', commitlint?.settings ?? {}],
    ['project', settings.project],
  ];
  const merged = layers.reduce((below, [, layer]) => ({ ...below, ...layer }), DEFAULT_CONVENTION);
  const sources = Object.fromEntries(
    layers.flatMap(([source, layer]) => Object.keys(layer).map((key) => [key, source])),
  ) as CommitConvention['sources'];

  const conventional = settings.isFormRequired || merged.conventional;
  if (conventional !== merged.conventional) sources.conventional = 'user';
  const trailers = [...new Set([...settings.trailers, ...(commitlint?.settings.trailers ?? [])])];
  return {
    convention: { ...merged, conventional, trailers },
    sources,
    isConfigured:
      sources.conventional === 'commitlint' ? conventional : sources.conventional !== 'default',
    commitlint: commitlint && { path: commitlint.path, unread: commitlint.unread },
  };
}
