import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { json, text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { RECIPES } from '../../scripts/recipes/catalog/index.ts';
import { placeOf } from '../../scripts/recipes/place.ts';
import type { RecipeOptions } from '../../scripts/recipes/recipe.ts';
import type { Layout } from './layout.ts';

interface Run {
  env?: Record<string, string>;
  options?: RecipeOptions;
  /** Changes the script, as a user changes its settings. */
  edit?: (script: string) => string;
}

/** Runs a recipe's script as it is added, far from the repository. A string is sent as it is. */
export async function runRecipe(layout: Layout, name: string, input: unknown, run: Run = {}) {
  const { project, home, userFolder } = layout;
  const place = placeOf('project', { cwd: project, userFolder });
  const { options = {} } = run;
  const script = RECIPES.find((recipe) => recipe.name === name)?.script?.({ place, options });
  if (script === undefined) throw new Error(`${name} has no script.`);
  const path = join(home, `${name}.mjs`);
  writeFileSync(path, run.edit?.(script) ?? script);
  const child = spawn(process.execPath, [path], {
    cwd: home,
    env: { PATH: process.env.PATH, HOME: home, CLAUDE_PROJECT_DIR: project, ...run.env },
  });
  child.stdin.end(typeof input === 'string' ? input : JSON.stringify(input));
  const [stdout, stderr] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { status: child.exitCode, stdout, stderr };
}

/** Makes a program that records how it was called, in a folder to be put on PATH. */
export function standIn({ home }: Layout, program: string) {
  const folder = join(home, 'bin');
  const record = join(home, `${program}.json`);
  const call = 'JSON.stringify({ args: process.argv.slice(2), env: process.env })';
  const code = `require('node:fs').writeFileSync(${JSON.stringify(record)}, ${call})`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, program), `#!${process.execPath}\n${code}\n`, { mode: 0o755 });
  return {
    folder,
    call: () =>
      JSON.parse(readFileSync(record, 'utf8')) as { args: string[]; env: Record<string, string> },
  };
}

/** A webhook on loopback, until the test ends. */
export async function startWebhook(status = 200) {
  const bodies: unknown[] = [];
  const server = createServer((request, response) => {
    void json(request).then((body) => {
      bodies.push(body);
      response.writeHead(status).end();
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/private-path`, bodies };
}
