const WORDING: Partial<Record<string, string>> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the limit on file size is reached',
  EROFS: 'the disk is read-only',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ELOOP: 'links lead in a circle',
  ENOTDIR: 'a file lies where a folder is needed',
};

/** An error's message, in plain words where it is a known fault of the machine. */
export function faultOf(error: unknown): { cause: string; path?: string } {
  if (!(error instanceof Error)) return { cause: String(error) };
  const { code = '', syscall, path } = error as NodeJS.ErrnoException;
  if (syscall === 'uv_cwd') return { cause: 'the working folder no longer exists' };
  if (syscall === 'uv_os_homedir' || syscall === 'uv_os_get_passwd')
    return { cause: 'there is no home folder, so HOME must be set' };
  const cause = WORDING[code];
  // The name of an unfinished copy means nothing to the user.
  return cause ? { cause, path: path?.replace(/\.\d{3,}$/, '') } : { cause: error.message };
}
