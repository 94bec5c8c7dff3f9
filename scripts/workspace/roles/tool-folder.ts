const TOOL_FOLDER = /^(\.git|node_modules|\.?venv|__pycache__)$/;

/** Whether a folder of this name is filled by a tool, so that a search of the project stays out. */
export function isToolFolder(name: string): boolean {
  return TOOL_FOLDER.test(name);
}
