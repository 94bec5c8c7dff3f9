/** A fault in what the user gave. Its message is one line, shown without a stack trace. */
export class UserError extends Error {}
