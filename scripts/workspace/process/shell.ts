import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Bash where there is one, since people write `source` and `[[` without thinking of dash. */
export function shellProgram(): string | undefined {
  const candidates = process.platform === 'win32' ? gitBashPlaces() : ['/bin/bash', '/bin/sh'];
  return candidates.find((path) => existsSync(path));
}

/** The `bash` on a Windows PATH is often WSL's, so the search goes by way of git. */
function gitBashPlaces(): string[] {
  const { CLAUDE_CODE_GIT_BASH_PATH: chosen, PATH = '', ProgramFiles } = process.env;
  const installations = [
    ...PATH.split(delimiter)
      .filter((folder) => existsSync(join(folder, 'git.exe')))
      .flatMap((folder) => [join(folder, '..'), join(folder, '..', '..')]),
    ...(ProgramFiles ? [join(ProgramFiles, 'Git')] : []),
  ];
  return [
    ...(chosen ? [chosen] : []),
    ...installations.map((folder) => join(folder, 'bin', 'bash.exe')),
  ];
}
