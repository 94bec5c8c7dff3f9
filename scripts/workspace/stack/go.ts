import { shellQuote } from '../../syntax/shell-quote.ts';
import { portablePath } from '../paths.ts';
import type { Folder } from './folder.ts';
import { forFiles, type Stack } from './stack.ts';
import { workspacesOf } from './workspaces.ts';

export function goStack(folder: Folder): Stack | undefined {
  const manifest = folder.first('go.mod', 'go.work');
  if (!manifest) return undefined;
  const members = workspacesOf(folder, usedModules(folder.text('go.work')), 'go.mod');
  // `./...` stops at the edge of a module, so each module of a workspace is named.
  const packages = [...(manifest === 'go.mod' ? [folder] : []), ...members]
    .map(({ path }) => shellQuote(`./${portablePath(folder.path, path)}/...`.replace('/./', '/')))
    .join(' ');
  if (packages === '') return undefined;
  const hasLinter = folder.filesLike(/^\.golangci\.(?:ya?ml|toml|json)$/).length > 0;
  return {
    language: 'go',
    manager: 'go',
    folder: folder.path,
    manifest,
    lockfile: folder.first('go.sum', 'go.work.sum'),
    workspaces: members.map(({ path }) => path),
    sources: ['*.go', 'go.mod'],
    install: 'go mod download',
    commands: {
      lint: `${hasLinter ? 'golangci-lint run' : 'go vet'} ${packages}`,
      test: `go test ${packages}`,
      build: `go build ${packages}`,
      format: `go fmt ${packages}`,
    },
    fileCommands: { format: forFiles('gofmt -w {file}', ['*.go']) },
  };
}

/** The folders of `use ./a` and of `use ( ./a ./b )`. */
function usedModules(goWork: string): string[] {
  const directives = goWork.replace(/\/\/.*/g, '').matchAll(/^[ \t]*use\b\s*(\([^)]*\)|.*)/gm);
  return [...directives].flatMap(([, folders = '']) => folders.match(/[^\s()"]+/g) ?? []);
}
