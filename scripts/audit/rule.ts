import type { Span } from '../syntax/span.ts';
import type { SourceFile } from '../workspace/disk.ts';
import type { Component, Setup } from '../workspace/discovery/setup.ts';
import type { CheckInfo, Measurement } from './checklist/check.ts';
import type { Fix } from './fix.ts';

/**
 * `error`: it will not do what its author meant, as a case shows in the real Claude Code.
 * `warning`: probably wrong, risky, or against official guidance. `suggestion`: taste.
 */
export const SEVERITIES = ['error', 'warning', 'suggestion'] as const;
export type Severity = (typeof SEVERITIES)[number];

/**
 * What is lost, worst first: a whole settings file, plugin or marketplace; a protection such as a
 * deny rule, a guard or a tool limit; one skill, agent, hook or server; a part of one.
 */
export const LOSSES = ['everything', 'protection', 'component', 'detail'] as const;
export type Loss = (typeof LOSSES)[number];

export interface Problem {
  /** A bare path stands for a file or folder as a whole. */
  file: SourceFile | string;
  at?: Span | undefined;
  /** What Claude Code will do, then what to write. */
  message: string;
  /** Lowers the rule's severity, where this problem is a guess or costs little. It cannot raise it. */
  severity?: Severity | undefined;
  /** Where it differs from the rule's. */
  loses?: Loss | undefined;
  /** Problems of one rule with the same cause are one entry in the terminal. Defaults to the message. */
  cause?: string | undefined;
  fix?: Fix | undefined;
}

export interface RuleContext {
  report: (problem: Problem) => void;
  /** Reports a check's problems, and keeps what it measured. */
  record: (subject: SourceFile, measurement: Measurement) => void;
  setup: Setup;
  /** Every set-up in this audit, for names that resolve across them. */
  setups: readonly Setup[];
  ruleIds: readonly string[];
  /** What `audit.naming` in the nearest `claire.yaml` asks of a component's name. */
  namePatternFor: (component: Component) => RegExp | undefined;
}

export interface RuleInfo {
  /** Kebab-case, and permanent. */
  id: string;
  severity: Severity;
  loses: Loss;
  /** The fault, in one line. */
  summary: string;
  /** How Claude Code behaves, in a short paragraph for `claire explain`. */
  reason: string;
  /** Rules that stay silent on a line where this one reports, because they share its cause. */
  supersedes?: string[];
  /** Only on a rule that has a row in `--checklist`. */
  checklist?: CheckInfo;
}

/** Picks what a rule checks out of a set-up. */
export type Selector<Subject> = (setup: Setup) => readonly Subject[];

export interface Rule extends RuleInfo {
  run(context: RuleContext): void;
}

interface RuleDefinition<Subject> extends RuleInfo {
  on: Selector<Subject>;
  check: (subject: Subject, context: RuleContext) => void;
}

export function defineRule<Subject>({ on, check, ...info }: RuleDefinition<Subject>): Rule {
  return {
    ...info,
    run(context) {
      for (const subject of on(context.setup)) check(subject, context);
    },
  };
}
