// A profile is kept until a manifest changes, appears or goes.
import { contentOf, contentOfText } from '../workspace/git/content.ts';
import { portablePath } from '../workspace/paths.ts';
import { ProjectFiles } from '../workspace/project/project-files.ts';
import { Store } from '../workspace/state/store.ts';
import { profileOf, type Profile } from './profile.ts';

const KEPT_DAYS = 30;
/** Beside the manifests, these decide the commands and what an import means. */
const SETTINGS =
  /[\\/]([tj]sconfig[\w.-]*\.json|pnpm-workspace\.yaml|go\.work|requirements[\w.-]*\.txt|[\w-]+(\.lockb?|-lock\.\w+))$/;

export interface DatedProfile {
  /** In ISO 8601. */
  madeAt: string;
  profile: Profile;
}

interface Stored extends DatedProfile {
  /** Covers the profile as well as the manifests, so that a damaged one counts as stale. */
  seal: string;
}

const store = new Store<Stored>('profiles', KEPT_DAYS);

export function cachedProfile(root: string, refresh: boolean): DatedProfile & { cached: boolean } {
  const project = new ProjectFiles(root);
  const manifests = [
    ...project.manifests(),
    ...project.all().filter((path) => SETTINGS.test(path)),
  ].map((path) => [portablePath(root, path), contentOf(path)]);
  const sealOf = ({ madeAt, profile }: DatedProfile): string =>
    contentOfText(JSON.stringify([manifests, madeAt, profile]));

  const stored = refresh ? undefined : store.read(root);
  if (stored && stored.seal === sealOf(stored))
    return { cached: true, madeAt: stored.madeAt, profile: stored.profile };

  const fresh = { madeAt: new Date().toISOString(), profile: profileOf(project) };
  try {
    // Without a manifest, nothing would ever make it stale.
    if (manifests.length > 0) store.write(root, { ...fresh, seal: sealOf(fresh) });
  } catch {
    // A state folder that cannot be written only costs time.
  }
  return { cached: false, ...fresh };
}
