import { gitHooks } from '../git-hooks.ts';
import { packageManager } from '../package-manager/index.ts';
import type { Policy } from '../policy.ts';

export const prefer: Policy = async (call, settings) => {
  const programs = Object.keys(settings.prefer).map((command) => command.trim().split(/\s/, 1)[0]);
  const suspects = call.invocations.filter(
    ({ program, command }) => programs.includes(program) || programs.includes(command.text),
  );
  if (suspects.length === 0) return [];
  const { preferenceObjections } = await import('./objections.ts');
  return preferenceObjections(
    { ...call, invocations: suspects },
    settings.prefer,
    async (invocations) => {
      const other = { ...call, invocations };
      return (
        [...(await packageManager(other, settings)), ...(await gitHooks(other, settings))].length >
        0
      );
    },
  );
};
