import { resolve } from 'node:path';
import { managedFolder } from '../../../host/managed-folder.ts';
import { replay } from '../../../replay/replay.ts';
import { EXPECTATIONS, meets } from '../../../replay/verdict.ts';
import { userConfigFolder } from '../../../workspace/config/config-folder.ts';
import { UserError } from '../../../workspace/user-error.ts';
import { defineCommand, FORMAT_FLAG } from '../../command.ts';
import { print, printJson } from '../../output.ts';
import { occasionOf } from './try-occasion.ts';
import { replayText } from './try-text.ts';

export default defineCommand({
  name: 'hooks try',
  operands: '<event>',
  maxOperands: 1,
  summary:
    "Executes this project's hooks for one event, never the tool call, and tells the outcome.",
  progress: 'Running the hooks',
  flags: {
    tool: { type: 'string', value: 'name', help: 'The tool that is called. Default: Bash.' },
    input: { type: 'string', value: 'json', help: "Its input, laid over that tool's defaults." },
    prompt: { type: 'string', value: 'text', help: 'The prompt that the user submits.' },
    source: { type: 'string', value: 'name', help: 'The source, such as compact on SessionStart.' },
    match: { type: 'string', value: 'value', help: 'What matchers are compared with.' },
    set: { type: 'list', value: 'field=value', help: 'Any other field of the payload.' },
    skill: { type: 'string', value: 'name', help: 'A skill or command that is active.' },
    agent: { type: 'string', value: 'name', help: 'The subagent in which it happens.' },
    'plugin-dir': { type: 'list', value: 'folder', help: 'A further plugin to load.' },
    'managed-dir': {
      type: 'string',
      value: 'folder',
      help: "Read managed-settings.json from here, not from the system's folder.",
    },
    'send-http': { type: 'boolean', help: 'Also post to the URLs of http hooks.' },
    'dry-run': { type: 'boolean', help: 'Only show what matches. Executes nothing.' },
    expect: {
      type: 'choice',
      choices: EXPECTATIONS,
      optional: true,
      help: 'Exit with 1 unless this is the outcome.',
    },
    format: FORMAT_FLAG,
  },
  examples: [
    `claire hooks try PreToolUse --tool Bash --input '{"command":"git push -f"}' --expect block`,
    `claire hooks try PostToolUse --tool Edit --input '{"file_path":"src/app.ts"}' --dry-run`,
    'claire hooks try SessionStart --source compact',
    'claire hooks try Stop --set stop_hook_active=true --expect allow',
  ],
  async run([event], flags) {
    const { expect, 'dry-run': dryRun } = flags;
    if (expect && dryRun) throw new UserError('--expect needs the hooks to run. Drop --dry-run.');
    const report = await replay({
      ...occasionOf(event, flags),
      project: process.cwd(),
      userFolder: userConfigFolder(),
      managedFolder: resolve(flags['managed-dir'] ?? managedFolder()),
      pluginFolders: flags['plugin-dir'].map((folder) => resolve(folder)),
      skill: flags.skill,
      agent: flags.agent,
      env: process.env,
      dryRun,
      sendHttp: flags['send-http'],
    });
    const expectation = expect && { expected: expect, met: meets(report.verdict, expect) };
    if (flags.format === 'json') {
      printJson({ version: 1, ...report, dryRun, expectation });
    } else {
      print(replayText(report, dryRun));
      if (expectation) print(`Expected ${expect}: ${expectation.met ? 'passed' : 'failed'}.\n`);
    }
    return expectation?.met === false ? 1 : 0;
  },
});
