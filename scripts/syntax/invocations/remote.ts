// The programs that run a command in a container or on another machine.
import type { Argument, Invocation } from './invocation.ts';
import { readOptions } from './options.ts';
import { joinedScript, type Start } from './start.ts';

const CONTAINER_TOOLS = ['docker', 'docker-compose', 'podman', 'podman-compose', 'nerdctl'];

const BEFORE_VERB =
  '-f -p -H -c --file --project-name --project-directory --profile --env-file --context --host';
const AFTER_VERB =
  '-e -u -w -v -p -l -h -m --env --env-file --user --workdir --volume --publish --name --network ' +
  '--net --link --mount --label --platform --entrypoint --index --add-host --memory --cpus';
const SSH_OPTIONS = '-b -c -D -E -e -F -I -i -J -L -l -m -O -o -p -Q -R -S -W -w';

export function remoteStart({ program, args, stdin }: Invocation): Start | undefined {
  if (CONTAINER_TOOLS.includes(program)) return containerStart(args);
  if (program === 'kubectl' || program === 'oc') {
    const { operands, afterDashes } = readOptions(args, { valued: '-n --namespace --context' });
    const runs = operands[0]?.text === 'exec' || operands[0]?.text === 'run';
    return runs ? { words: afterDashes, remote: true } : undefined;
  }
  if (program !== 'ssh') return undefined;
  const command = operandsOf(operandsOf(args, SSH_OPTIONS).slice(1), SSH_OPTIONS);
  if (command.length > 0) return { script: joinedScript(command), remote: true };
  return { script: stdin, usesUpStdin: true, remote: true };
}

function containerStart(args: Argument[]): Start | undefined {
  let [verb, ...rest] = operandsOf(args, BEFORE_VERB);
  if (verb?.text === 'compose' || verb?.text === 'container')
    [verb, ...rest] = operandsOf(rest, BEFORE_VERB);
  if (verb?.text !== 'exec' && verb?.text !== 'run') return undefined;
  return { words: operandsOf(rest, AFTER_VERB).slice(1), remote: true };
}

function operandsOf(args: Argument[], valued: string): Argument[] {
  return readOptions(args, { valued, stopAtOperand: true }).operands;
}
