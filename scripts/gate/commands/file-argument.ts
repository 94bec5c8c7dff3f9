// `{file}` becomes a reference to a variable, so that no shell ever reads a file's name as code.
export const FILE_VARIABLE = 'CLAIRE_FILE';

export function withFileVariable(line: string): string {
  return line.replaceAll('{file}', `"\${${FILE_VARIABLE}}"`);
}
