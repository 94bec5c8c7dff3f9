// Plays a probe's conversation with replays in place of Claude Code, obeying each verdict.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Probe, Sign } from '../../scripts/dev/cases.ts';
import { STOP_BLOCK_CAP } from '../../scripts/host/hook-output.ts';
import { UserError } from '../../scripts/workspace/user-error.ts';
import type { Layout } from '../support/layout.ts';
import { replayIn, type Trial } from '../support/replay.ts';

class Rehearsal {
  requests = 0;
  readonly sent: string[] = [];
  readonly #layout: Layout;
  readonly #probe: Probe;
  readonly #state: Pick<Trial, 'skill' | 'agent'> = {};
  #cwd: string;
  #isHalted = false;

  constructor(probe: Probe, layout: Layout) {
    this.#probe = probe;
    this.#layout = layout;
    this.#cwd = layout.project;
  }

  async play() {
    const { prompt = 'go', turns = [] } = this.#probe;
    await this.#raise({ event: 'SessionStart' });
    if (prompt.startsWith('/model')) return this.#raise({ event: 'PostModelSwitch' });
    if ((await this.#raise({ event: 'UserPromptSubmit', fields: { prompt } })) === 'blocked')
      return;
    if (prompt.startsWith('/')) this.#state.skill = prompt.slice(1);
    for (const turn of turns.flat()) {
      this.requests++;
      if ('tool' in turn) await this.#call(turn.tool, turn.input ?? {});
      if (this.#isHalted) return;
    }
    if (this.#state.agent !== undefined) await this.#stop('SubagentStop');
    this.#state.agent = undefined;
    await this.#stop('Stop');
    await this.#raise({ event: 'SessionEnd', match: 'other' });
  }

  async #call(tool: string, input: Record<string, unknown>) {
    const call = { tool, input };
    const verdict = await this.#raise({ event: 'PreToolUse', ...call });
    if (verdict !== 'allowed' && verdict !== 'approved') return;
    const needsPermission =
      verdict === 'allowed' && tool === 'Write' && !this.#probe.args?.includes('acceptEdits');
    // Nobody answers a prompt in a headless run.
    if (
      needsPermission &&
      (await this.#raise({ event: 'PermissionRequest', ...call })) !== 'approved'
    )
      return;

    const { file_path: path, content, command, subagent_type: agent } = input;
    if (typeof path === 'string' && typeof content === 'string') {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content);
    }
    if (typeof command === 'string' && command.startsWith('cd '))
      this.#cwd = resolve(this.#cwd, command.slice(3));
    const echoed = typeof command === 'string' ? /^echo (.*)/.exec(command)?.[1] : undefined;
    const fields = echoed === undefined ? {} : { 'tool_response.stdout': echoed };
    await this.#raise({ event: 'PostToolUse', ...call, fields });
    if (tool !== 'Agent') return;
    this.#state.agent = typeof agent === 'string' ? agent : 'general-purpose';
    await this.#raise({ event: 'SubagentStart' });
  }

  async #stop(event: string) {
    for (let holds = 0; holds <= STOP_BLOCK_CAP; holds++) {
      this.requests++;
      const verdict = await this.#raise({ event, fields: { stop_hook_active: holds > 0 } });
      if (verdict !== 'blocked') return;
    }
  }

  async #raise(trial: Trial) {
    const { verdict, modelSees, halts } = await replayIn(this.#layout, {
      ...this.#state,
      ...trial,
      fields: { cwd: this.#cwd, ...trial.fields },
      env: this.#probe.env ?? {},
    });
    // Claude Code puts these words before a hook's plain output.
    this.sent.push(...modelSees.map((text) => `hook success: ${text}`));
    this.#isHalted ||= halts;
    return verdict;
  }
}

/** The signs of working that the replays do not show. */
export async function signsNotReplayed(probe: Probe, layout: Layout) {
  const filled = JSON.stringify(probe).replaceAll('{{project}}', layout.project);
  const rehearsal = new Rehearsal(JSON.parse(filled) as Probe, layout);
  await rehearsal.play().catch((error: unknown) => {
    // A skill or agent that is not found ends the real conversation too.
    if (!(error instanceof UserError)) throw error;
  });
  return [probe.works].flat().filter((sign) => !shows(rehearsal, sign, layout.project));
}

function shows({ sent, requests }: Rehearsal, sign: Sign, project: string) {
  if ('sent' in sign) return new RegExp(sign.sent).test(JSON.stringify(sent));
  if ('notSent' in sign) return !new RegExp(sign.notSent).test(JSON.stringify(sent));
  if ('exists' in sign) return existsSync(join(project, sign.exists));
  if ('missing' in sign) return !existsSync(join(project, sign.missing));
  // What is listed at the start has nothing to do with any hook's answer.
  return 'init' in sign || requests <= sign.maxRequests;
}
