// Posts the payload as an http handler does, and words the response as a process's ending.
import { jsonIn } from '../host/hook-json.ts';
import { entriesOf, nodeAt, stringAt, stringsOf } from '../syntax/tree.ts';
import type { Run } from '../workspace/process/run.ts';
import { textOf, type Declared } from './gather.ts';
import type { Launch } from './run-command.ts';

export async function runHttp(hook: Declared, launch: Launch): Promise<Run> {
  const { input, timeoutMs } = launch;
  const failed = (why: string): Run => ({ ending: 'not-started', why, stdout: '', stderr: '' });
  const signal = AbortSignal.timeout(timeoutMs);
  try {
    const response = await fetch(textOf(hook, 'url') ?? '', {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headersOf(hook, launch) },
      body: input ?? null,
      redirect: 'manual',
      signal,
    });
    const body = (await response.text()).trim();
    if (!response.ok) return failed(`the server answered ${response.status}, which blocks nothing`);
    if (body && !jsonIn(body)) return failed('the response is not a JSON object');
    return { ending: 'exited', exitCode: 0, stdout: body, stderr: '' };
  } catch (error) {
    if (signal.aborted) return { ending: 'timed-out', stdout: '', stderr: '' };
    const cause = error instanceof Error && error.cause instanceof Error ? error.cause : undefined;
    return failed(cause?.message || 'the request could not be made');
  }
}

/** A variable that `allowedEnvVars` does not list becomes empty. */
function headersOf({ node }: Declared, { env, headerVariables }: Launch): Record<string, string> {
  const allowed = stringsOf(nodeAt(node, 'allowedEnvVars'))
    .map(({ value }) => value)
    .filter((name) => headerVariables?.includes(name) ?? true);
  const fill = (text = ''): string =>
    text.replace(/\$\{\w+\}|\$\w+/g, (written) => {
      const name = written.replace(/[${}]/g, '');
      return allowed.includes(name) ? (env[name] ?? '') : '';
    });
  return Object.fromEntries(
    entriesOf(nodeAt(node, 'headers')).map(({ key, value }) => [
      key.toLowerCase(),
      fill(stringAt(value)?.value),
    ]),
  );
}
