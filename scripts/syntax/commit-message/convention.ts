import type { Span } from '../span.ts';

/** What a team asks of its commit messages. */
export interface Convention {
  /** Whether the form `type(scope)!: description` and the lengths apply. */
  conventional: boolean;
  types: readonly string[];
  /** Whether `types` are only the usual ones, and any other word passes too. */
  allowOtherTypes: boolean;
  /** Undefined for any scope. */
  scopes: readonly string[] | undefined;
  requireScope: boolean;
  /** Each length is infinite where there is no limit. This one is of the whole first line. */
  maxSubjectLength: number;
  maxDescriptionLength: number;
  maxBodyLineLength: number;
  allowCapital: boolean;
  /** Whether a name such as `OAuth` may open the description, where a capital may not. */
  allowLeadingName: boolean;
  allowFullStop: boolean;
  /** Whether a blank line must follow the subject. */
  requireBlankLine: boolean;
  /** Whether a `!` and a `BREAKING CHANGE:` footer need each other. */
  pairBreaking: boolean;
  /** The names of the trailers that each message needs. */
  trailers: readonly string[];
}

export const DEFAULT_CONVENTION: Convention = {
  conventional: true,
  types: 'feat fix docs style refactor perf test build ci ops chore revert'.split(' '),
  allowOtherTypes: false,
  scopes: undefined,
  requireScope: false,
  maxSubjectLength: Infinity,
  maxDescriptionLength: 49,
  maxBodyLineLength: 72,
  allowCapital: false,
  allowLeadingName: true,
  allowFullStop: false,
  requireBlankLine: true,
  pairBreaking: true,
  trailers: [],
};

export interface MessageFault {
  rule:
    | 'message-empty'
    | 'subject-form'
    | 'subject-length'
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
