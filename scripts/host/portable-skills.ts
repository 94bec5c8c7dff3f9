// Limits of the Agent Skills format. Claude Code enforces none; other tools and uploads do.

export const MAX_NAME_LENGTH = 64;
export const MAX_DESCRIPTION_LENGTH = 1024;
export const RESERVED_NAME_WORDS = ['claude', 'anthropic'];

export function isPortableName(name: string): boolean {
  return name.length <= MAX_NAME_LENGTH && /^[a-z\d]+(?:-[a-z\d]+)*$/.test(name);
}
