import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

const ENV = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' };

export function git(cwd: string, ...args: string[]) {
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@localhost'];
  // Otherwise each commit starts a second process, which may outlive the test's folder.
  const noMaintenance = ['-c', 'maintenance.auto=false'];
  return execFileSync('git', [...identity, ...noMaintenance, ...args], {
    cwd,
    env: ENV,
    encoding: 'utf8',
  });
}

export function commitAll(folder: string) {
  git(folder, 'init', '--quiet');
  git(folder, 'add', '--all');
  git(folder, 'commit', '--quiet', '--message', 'Add everything');
}

/** Serves a repository on loopback over git's HTTP protocol, for as long as `use` runs. */
export async function withGitServer<Result>(
  repository: string,
  use: (url: string) => Promise<Result>,
) {
  const server = createServer((request, response) => {
    const isListing = request.method === 'GET';
    const type = isListing ? 'advertisement' : 'result';
    response.writeHead(200, { 'content-type': `application/x-git-upload-pack-${type}` });
    if (isListing) response.write('001e# service=git-upload-pack\n0000');
    const flags = ['--stateless-rpc', ...(isListing ? ['--advertise-refs'] : [])];
    const child = spawn('git', ['upload-pack', ...flags, repository], { env: ENV });
    if (!isListing) request.pipe(child.stdin);
    child.stdout.pipe(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    return await use(`http://127.0.0.1:${(server.address() as AddressInfo).port}/claire.git`);
  } finally {
    server.close();
  }
}
