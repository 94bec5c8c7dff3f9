/** Why the command never got as far as the code, or undefined when it did. */
export function startFault(exitCode: number, output: string): string | undefined {
  if (exitCode === 126 || exitCode === 127)
    return output.split('\n').at(-1) || `exit code ${exitCode}`;
  return /^.*(?:missing script|No rule to make target '[^']*'\.|: cd: ).*/im.exec(output)?.[0];
}
