// The files that get a grade, and what counts towards each.
import type { SourceFile } from '../../workspace/disk.ts';
import type { Setup } from '../../workspace/discovery/setup.ts';
import { memoize } from '../../workspace/memoize.ts';

export interface GradedFile {
  file: SourceFile;
  mcpFiles: SourceFile[];
}

/** A project's `.mcp.json` counts towards its first settings file. Without one it stands alone. */
export const gradedFiles = memoize(({ kind, settings, mcpFiles: json }: Setup): GradedFile[] => {
  const mcpFiles = json.map(({ file }) => file);
  if (kind === 'plugin' || settings.length === 0)
    return mcpFiles.map((file) => ({ file, mcpFiles: [file] }));
  return settings.map(({ file }, index) => ({ file, mcpFiles: index === 0 ? mcpFiles : [] }));
});
