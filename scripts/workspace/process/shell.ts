import { existsSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';

/** Bash where there is one, since people write `source` and `[[` without thinking of dash. */
export function shellProgram(): string | undefined {
  const candidates = process.platform === 'win32' ? gitBashPlaces() : ['/bin/bash', '/bin/sh'];
  return candidates.find((path) => existsSync(path));
}

export function shellArguments(shell: string, line: string, joinStreams: boolean): string[] {
  // Node's pipes are sockets, and with one as its stdin bash would read .bashrc as if under ssh.
  const flags = shell === '/bin/sh' ? ['-c'] : ['--norc', '-c'];
  if (!joinStreams) return [...flags, line];
  // Linux cannot open a socket as /dev/stderr, which scripts write to. `cat` puts a real pipe between.
  const needsRelay =
    process.platform === 'linux' && ['/bin/bash', '/bin/cat', '/dev/fd'].every(existsSync);
  return needsRelay
    ? [...flags, '"$0" --norc -c "$1" > >(/bin/cat) 2>&1; exit $?', shell, line]
    : [...flags, `exec 2>&1; ${line}`];
}

/** The `bash` on a Windows PATH is often WSL's, so the search goes by way of git. */
function gitBashPlaces(): string[] {
  const { CLAUDE_CODE_GIT_BASH_PATH: chosen, PATH = '', ProgramFiles } = process.env;
  const installations = [
    ...PATH.split(delimiter)
      .filter((folder) => isAbsolute(folder) && existsSync(join(folder, 'git.exe')))
      .flatMap((folder) => [join(folder, '..'), join(folder, '..', '..')]),
    ...(ProgramFiles ? [join(ProgramFiles, 'Git')] : []),
  ];
  return [
    ...(chosen ? [chosen] : []),
    ...installations.map((folder) => join(folder, 'bin', 'bash.exe')),
  ];
}
