import type { Policy } from '../policy.ts';

const MANAGER = /^(?:np[mx]|pnp[mx]|yarn|bunx?|pip[\d.]*|uv|poetry)$/;

export const packageManager: Policy = async (call, { packageManagers: wanted }) => {
  if (wanted.length === 0) return [];
  const suspects = call.invocations.filter(({ program, args }) => {
    if (program.startsWith('py')) return args.some(({ text }) => MANAGER.test(text));
    return MANAGER.test(program) && program !== wanted[0];
  });
  if (suspects.length === 0) return [];
  const { managerObjections } = await import('./objections.ts');
  return managerObjections(suspects, wanted, call);
};
