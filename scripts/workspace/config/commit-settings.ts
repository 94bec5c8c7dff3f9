// What the two claire.yaml files say of commit messages, under `commit` or `guard.commitMessages`.
import type { Convention } from '../../syntax/commit-message/convention.ts';
import type { WrittenSettings } from './layer.ts';

export interface CommitSettings {
  /** Kept apart, since a repository's commitlint rules rank between the two. */
  user: Partial<Convention>;
  project: Partial<Convention>;
  /** The user's own guard asks for the conventional form, which no repository can switch off. */
  isFormRequired: boolean;
  /** Those of both files. */
  trailers: string[];
}

export function commitSettings(user: WrittenSettings, project: WrittenSettings): CommitSettings {
  const [own, shared] = [writtenIn(user), writtenIn(project)];
  return {
    user: own,
    project: shared,
    isFormRequired: Boolean(user.guard?.commitMessages && own.conventional),
    trailers: [...new Set([own, shared].flatMap(({ trailers = [] }) => trailers))],
  };
}

function writtenIn({ commit, guard }: WrittenSettings): Partial<Convention> {
  const guarded = guard?.commitMessages;
  if (!commit && !guarded) return {};
  const { trailer, ...written } = { ...commit, ...(typeof guarded === 'object' && guarded) };
  return {
    conventional: true,
    ...written,
    ...(written.types && { allowOtherTypes: false }),
    ...(trailer !== undefined && { trailers: trailer.split(':', 1) }),
  };
}
