// What the scripted model does. `runProbe` fills in the project's path.

export const bash = (command: string) => ({ tool: 'Bash', input: { command } });
export const write = (path: string, content: string) => ({
  tool: 'Write',
  input: { file_path: `{{project}}/${path}`, content },
});
export const delegate = (agent: string) => ({
  tool: 'Agent',
  input: {
    subagent_type: agent,
    description: 'Delegate',
    prompt: 'The brief.',
    run_in_background: false,
  },
});
