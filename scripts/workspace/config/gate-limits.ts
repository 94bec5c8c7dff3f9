// Apart from the schema, which the hook would otherwise load on every call.

/** One turn is held this often at most, by all of claire's hooks together. */
export const MAX_HOLDS_IN_A_TURN = 5;

/** What all commands of one event may take, in seconds. hooks.json allows a little more. */
export const TIME_BUDGETS = { checks: 1800, afterEdit: 300 };
