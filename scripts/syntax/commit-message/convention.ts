import type { Span } from '../span.ts';

/** What a team asks of its commit messages. */
export interface Convention {
  /** Whether the form `type(scope)!: description` and the lengths apply. */
  conventional: boolean;
  types: readonly string[];
  /** Undefined for any scope. */
  scopes: readonly string[] | undefined;
  requireScope: boolean;
  maxDescriptionLength: number;
  maxBodyLineLength: number;
  /** The names of the trailers that each message needs. */
  trailers: readonly string[];
}

export const DEFAULT_CONVENTION: Convention = {
  conventional: true,
  types: 'feat fix docs style refactor perf test build ci ops chore revert'.split(' '),
  scopes: undefined,
  requireScope: false,
  maxDescriptionLength: 49,
  maxBodyLineLength: 72,
  trailers: [],
};

export interface MessageFault {
  rule:
    | 'message-empty'
    | 'subject-form'
    | 'type-unknown'
    | 'scope-missing'
    | 'scope-unknown'
    | 'description-case'
    | 'description-length'
    | 'description-full-stop'
    | 'body-separation'
    | 'body-line-length'
    | 'breaking-footer-missing'
    | 'breaking-mark-missing'
    | 'trailer-missing';
  /** Within the text that was checked, comments included. */
  span: Span;
  /** It quotes nothing from the message, and so is safe to print. */
  message: string;
}
