// One claire.yaml as the hooks read it: its sound entries, and what is wrong with the others.
import { portablePath } from '../paths.ts';
import type { PACKAGE_MANAGERS, STANCES } from './guard.schema.ts';

export type PackageManager = (typeof PACKAGE_MANAGERS)[number];
type Stance = (typeof STANCES)[number];
export type Stances = Record<string, Stance>;

type OneOrMore<Item> = Item | Item[];

interface WrittenConvention {
  conventional?: boolean;
  types?: string[];
  scopes?: string[];
  requireScope?: boolean;
  maxSubjectLength?: number;
  maxDescriptionLength?: number;
  maxBodyLineLength?: number;
  allowCapital?: boolean;
  allowFullStop?: boolean;
  pairBreaking?: boolean;
  trailer?: string;
}

/** Mirrors the schema. */
export interface WrittenSettings {
  commit?: WrittenConvention;
  gate?: {
    checks?: { name?: string; run: string; when?: OneOrMore<string>; timeout?: number }[];
    obligations?: { tests?: boolean; docs?: boolean; exclude?: OneOrMore<string> };
    maxBlocks?: number;
  };
  task?: { maxRounds?: number };
  guard?: {
    destructive?: boolean;
    rules?: Stances;
    overrides?: { folder: string; rules?: Stances }[];
    protect?: OneOrMore<string>;
    packageManager?: OneOrMore<PackageManager>;
    prefer?: Record<string, string>;
    commitMessages?: 'conventional' | false | WrittenConvention;
    gitHooks?: boolean;
    secrets?: boolean;
  };
  afterEdit?: {
    name?: string;
    when?: OneOrMore<string>;
    run?: string;
    timeout?: number;
    forbid?: string;
    message?: string;
  }[];
}

export interface LayerFault {
  path: string;
  line: number;
  message: string;
}

export interface Layer {
  written: WrittenSettings;
  faults: LayerFault[];
}

export function describeFault(from: string, { path, line, message }: LayerFault): string {
  return `${portablePath(from, path)}:${line} ${message}`;
}
