import { resolve } from 'node:path';
import { create } from '../../../author/new/create.ts';
import { Refusal } from '../../../author/new/refusal.ts';
import { NEW_KINDS, type Request } from '../../../author/new/request.ts';
import { userConfigFolder } from '../../../workspace/config/config-folder.ts';
import { UserError } from '../../../workspace/user-error.ts';
import { defineCommand } from '../../command.ts';
import { unknownChoice } from '../../hints.ts';
import { NEW_FLAGS } from './flags.ts';
import { reportCreation, reportRefusal } from './report.ts';
import { readBody } from './stdin.ts';

export default defineCommand({
  name: 'new',
  operands: `${NEW_KINDS.join('|')} <name>`,
  maxOperands: 2,
  summary: 'Writes a skill, agent, command, rule or plugin that passes the audit.',
  flags: NEW_FLAGS,
  examples: [
    'claire new agent sql-reviewer --preset reviewer --description "Reviews SQL. Use after a migration."',
    'claire new command deploy --description "Deploys a branch." --argument-hint "[branch]" < body.md',
    'claire new rule api --paths "src/api/**" --hard "Validate input." --soft "Keep handlers short."',
    'claire new plugin team-tools --description "The tools that our team shares."',
  ],
  async run([word, name], { dir = '.', stdin, force, 'dry-run': dryRun, format, ...options }) {
    const kind = NEW_KINDS.find((candidate) => candidate === word);
    if (!kind) throw unknownChoice('`claire new`', word ?? '', NEW_KINDS);
    if (name === undefined) throw new UserError(`Name it: \`claire new ${kind} <name>\`.`);
    const request: Request = {
      kind,
      name,
      options,
      body: await readBody(stdin),
      folder: resolve(dir),
      userFolder: userConfigFolder(),
      force,
      dryRun,
    };
    try {
      reportCreation(request, create(request), format === 'json');
      return 0;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      reportRefusal(request, error, format === 'json');
      return 1;
    }
  },
});
