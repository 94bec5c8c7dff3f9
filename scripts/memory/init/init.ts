import { basename, join } from 'node:path';
import { ChangeRefused } from '../../workspace/writing/file-change.ts';
import { importLine, subfolderImports, subfolderNotes } from '../agents-files.ts';
import { creation, setupFor, type MemoryPlan, type Whereabouts } from '../plan.ts';
import { factsOf } from './facts.ts';
import { anchorsText, minimalText, type Template } from './templates.ts';

const WAY_OUT = 'It is never overwritten: improve it with `claire memory optimize`.';

export function planInit(template: Template, where: Whereabouts): MemoryPlan {
  const setup = setupFor('project', where);
  const named = (name: string) =>
    setup.memory.map(({ file }) => file).filter((file) => basename(file.path) === name);
  const create = (path: string, text: string) => creation(setup.disk, path, text, WAY_OUT);
  const [existing] = named('CLAUDE.md');
  if (existing) {
    const wayOut =
      existing.text.trim() === '' ? 'It is empty: delete it, and run this again.' : WAY_OUT;
    throw new ChangeRefused(existing, `This file exists. ${wayOut}`);
  }

  const path = join(setup.root, 'CLAUDE.md');
  const changes = subfolderImports(setup, 'CLAUDE.md', where.userFolder);
  const notes = subfolderNotes(changes);
  const agentsFiles = named('AGENTS.md');
  if (agentsFiles.length > 0) {
    changes.push(...create(path, agentsFiles.map((file) => importLine(path, file)).join('')));
    notes.push('AGENTS.md already describes the project, so CLAUDE.md only imports it.');
    return { changes, path, notes };
  }

  const facts = factsOf(setup);
  const text = template === 'anchors' ? anchorsText(facts) : minimalText(facts);
  if (template === 'agents-md') changes.push(...create(join(setup.root, 'AGENTS.md'), text));
  changes.push(...create(path, template === 'agents-md' ? '@AGENTS.md\n' : text));
  if (text.includes('<!--'))
    notes.push('The comments ask for what only you know. Claude Code does not send them.');
  return { changes, path, notes };
}
