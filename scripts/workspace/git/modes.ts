// The modes by which git tells a link or a submodule from a file.

export const LINK_MODE = '120000';
export const SUBMODULE_MODE = '160000';
