/** The Claude Code build on which every fact in this folder was checked. */
export const CLAUDE_CODE_BUILD = '2.1.353';
