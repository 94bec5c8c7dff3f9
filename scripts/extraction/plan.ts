// `claire secrets extract`: what would move, where to, and how each file would change.
import { join, resolve } from 'node:path';
import { maskFor, type Mask } from '../secrets/mask.ts';
import { mergedText } from '../syntax/json-merge.ts';
import { projectRoot } from '../workspace/config/project-root.ts';
import { discover } from '../workspace/discovery/discover.ts';
import { emptySetup, type Setup } from '../workspace/discovery/setup.ts';
import { UserError } from '../workspace/user-error.ts';
import { changeTo, type FileChange } from '../workspace/writing/file-change.ts';
import { planJsonAddition } from '../workspace/writing/json-addition.ts';
import { mergedEnvText, readEnvFile, refuseUnsafe, type EnvFile, type Stored } from './env-file.ts';
import { planIgnoring } from './ignoring.ts';
import { itemsOf } from './items.ts';
import { knownNames } from './known-names.ts';
import { nameItems, type Choices, type NamedItem } from './naming.ts';
import { entangled, withObstacles } from './obstacles.ts';
import { occurrencesIn, writtenValue, type Occurrence } from './occurrences.ts';
import { isMove, type Stay, type Use } from './places/treatment.ts';
import { replacedTexts } from './replacement.ts';
import { loadedEnvFiles, planLoader, settingsFor } from './wiring.ts';

const DEFAULT_ENV_FILE = '.claude/secrets.env';

/** These get only the environment that Claude Code was started with. */
const NEEDED_AT_START: readonly Use[] = ['mcp-server', 'hook', 'settings-env'];

export interface ExtractionRequest extends Choices {
  cwd: string;
  userFolder: string;
  envFile: string | undefined;
  loaderSource: string;
}

interface Writes {
  ignoring: FileChange | undefined;
  stored: Stored[];
  envText: string;
  loader: FileChange | undefined;
  settings: FileChange | undefined;
  /** Each is planned on what the changes above leave. */
  replacements: FileChange[];
}

export type Left = Occurrence & { treatment: Stay };

/** It holds the values: whatever is shown of a file goes through `mask`. */
export interface Extraction {
  setup: Setup;
  envFile: EnvFile;
  moved: NamedItem[];
  skipped: NamedItem[];
  left: Left[];
  /** Undefined when nothing moves. */
  writes: Writes | undefined;
  mask: Mask;
}

/** Writes nothing. Throws `ChangeRefused` where the values would not be safe. */
export function planExtraction(request: ExtractionRequest): Extraction {
  const { cwd, userFolder } = request;
  const root = projectRoot(cwd, userFolder);
  const { disk, setups } = discover(root, { userFolder });
  const setup =
    setups.find((found) => found.kind === 'project' && found.root === root) ??
    emptySetup('project', root, disk);
  const envPath =
    request.envFile === undefined
      ? resolve(root, loadedEnvFiles(setup)[0] ?? DEFAULT_ENV_FILE)
      : resolve(cwd, request.envFile);
  const envFile = readEnvFile(disk, root, envPath);

  const found = withObstacles(occurrencesIn(setup, userFolder), envFile);
  const { moved, skipped } = nameItems(itemsOf(root, found), knownNames(setup, envFile), request);
  const stuck = entangled(moved, skipped);
  if (stuck)
    throw new UserError(
      `Item ${stuck.id} shares a rule with a skipped item. Skip both or neither.`,
    );
  return {
    setup,
    envFile,
    moved,
    skipped,
    left: found.filter((place): place is Left => !isMove(place.treatment)),
    writes: moved.length > 0 ? planWrites(setup, envFile, moved, request.loaderSource) : undefined,
    mask: maskFor(found.flatMap(formsOf)),
  };
}

/** A whole entry of `env` may be mostly harmless, such as a URL, and need not be hidden whole. */
function formsOf(found: Occurrence): string[] {
  const { treatment } = found;
  const isResolved = isMove(treatment) && treatment.use !== 'settings-env';
  return [
    writtenValue(found),
    ...(isResolved ? [treatment.value, ...treatment.value.split("'")] : []),
  ];
}

function planWrites(
  setup: Setup,
  envFile: EnvFile,
  moved: NamedItem[],
  loaderSource: string,
): Writes {
  const { disk, root } = setup;
  refuseUnsafe(disk, root, envFile);
  const stored = moved.map(({ variable, value, places }) => ({
    variable,
    value,
    isNeededAtStart: places.some(({ treatment }) => NEEDED_AT_START.includes(treatment.use)),
  }));
  const added = settingsFor(setup, envFile.name);
  const settings = planJsonAddition(disk, join(root, '.claude', 'settings.json'), added);
  const replacements = replacedTexts(moved).flatMap(({ file, text }) => {
    if (file.path !== settings?.path) return changeTo(file.path, file, text) ?? [];
    return changeTo(file.path, { ...file, ...settings.after }, mergedText(text, added)) ?? [];
  });
  return {
    ignoring: planIgnoring(disk, root, envFile),
    stored,
    envText: mergedEnvText(envFile, stored),
    loader: planLoader(setup, loaderSource),
    settings,
    replacements,
  };
}
