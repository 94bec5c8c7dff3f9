import { dirname, join } from 'node:path';
import { goImports } from '../../syntax/import-statements.ts';
import { groupBy } from '../group-by.ts';
import { prefixesOf, type Resolver, type Target } from './resolver.ts';

/** On these hosts a module is an owner's repository. Elsewhere it mostly has one name. */
const WITH_OWNERS = /^(github\.com|gitlab\.com|bitbucket\.org|golang\.org)$/;

export const go: Resolver = ({ project, files, packagesWith }) => {
  const modules = new Map(
    packagesWith(/^go\.mod$/).map((folder) => [project.packageNameOf(folder, 'go.mod'), folder]),
  );
  const filesByFolder = groupBy(
    [...files].filter((file) => file.endsWith('.go') && !file.endsWith('_test.go')),
    (file) => [dirname(file)],
  );

  const targetsOf = (segments: string[]): Target[] => {
    for (const prefix of prefixesOf(segments)) {
      const home = modules.get(prefix.join('/'));
      const found = home && filesByFolder.get(join(home, ...segments.slice(prefix.length)));
      if (found) return found.map((file) => ({ file }));
    }
    const [host = ''] = segments;
    const name = segments.slice(0, WITH_OWNERS.test(host) ? 3 : 2).join('/');
    return host.includes('.') && !modules.has(name) ? [{ package: name }] : [];
  };
  return (_, text) => goImports(text).flatMap(({ path }) => targetsOf(path.split('/')));
};
