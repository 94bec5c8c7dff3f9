import { spawn, spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { writeAtomically } from '../../scripts/workspace/writing/safe-write.ts';
import type { Layout } from './layout.ts';

interface Answer {
  decision?: string;
  reason?: string;
  systemMessage?: string;
  hookSpecificOutput?: {
    additionalContext?: string;
    permissionDecision?: string;
    permissionDecisionReason?: string;
  };
}

function hookCall({ project, home }: Layout) {
  const env = { PATH: process.env.PATH, HOME: home, CLAUDE_PROJECT_DIR: project };
  return { args: [join(inject('release'), 'dist/hook.cjs')], options: { cwd: project, env } };
}

/** Starts the bundled hook, and does not wait for it. */
export function startHook(layout: Layout, payload: object) {
  const { args, options } = hookCall(layout);
  const child = spawn(process.execPath, args, { ...options, stdio: ['pipe', 'ignore', 'ignore'] });
  child.stdin.end(JSON.stringify(payload));
  return child;
}

/** Hands the bundled hook its input, as Claude Code would. */
export function runHook(layout: Layout, input: string) {
  const { args, options } = hookCall(layout);
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    ...options,
    input,
    encoding: 'utf8',
  });
  if (status !== 0 || stderr !== '') throw new Error(`The hook exited with ${status}: ${stderr}`);
  return JSON.parse(stdout || '{}') as Answer;
}

export function runShell({ project, home }: Layout, command: string) {
  const identity = ['AUTHOR', 'COMMITTER'].flatMap((role): [string, string][] => [
    [`GIT_${role}_NAME`, 'Test'],
    [`GIT_${role}_EMAIL`, 'test@localhost'],
  ]);
  return spawnSync('bash', ['-c', command], {
    cwd: project,
    env: { PATH: process.env.PATH, HOME: home, ...Object.fromEntries(identity) },
    encoding: 'utf8',
  });
}

/** The steps of one conversation. */
export function conversation(layout: Layout, sessionId = 'one') {
  const send = (fields: object) =>
    runHook(layout, JSON.stringify({ session_id: sessionId, cwd: layout.project, ...fields }));
  return {
    send,
    /** Asks about a call, which is never made. */
    before: (tool: string, input: object) =>
      send({ hook_event_name: 'PreToolUse', tool_name: tool, tool_input: input }),
    write(name: string, text: string) {
      const path = join(layout.project, name);
      const originalFile = existsSync(path) ? readFileSync(path, 'utf8') : null;
      writeAtomically(path, text);
      return send({
        hook_event_name: 'PostToolUse',
        tool_name: 'Write',
        tool_input: { file_path: path, content: text },
        tool_response: { type: originalFile === null ? 'create' : 'update', originalFile },
      });
    },
    /** Really runs the command, which must be harmless, between its two events. */
    bash(command: string) {
      const call = { tool_name: 'Bash', tool_input: { command }, tool_use_id: randomUUID() };
      send({ hook_event_name: 'PreToolUse', ...call });
      const { status, stdout, stderr } = runShell(layout, command);
      return send(
        status === 0
          ? { hook_event_name: 'PostToolUse', ...call, tool_response: { stdout, stderr } }
          : { hook_event_name: 'PostToolUseFailure', ...call, error: `Exit code ${status}` },
      );
    },
    stop: (fields: object = {}) =>
      send({ hook_event_name: 'Stop', stop_hook_active: false, ...fields }),
  };
}
