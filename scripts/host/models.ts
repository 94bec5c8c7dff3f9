// The `model` field. Text that is not an alias goes to the API unchanged.

export const MODEL_FAMILIES: readonly string[] = ['sonnet', 'opus', 'haiku', 'fable'];

export const MODEL_ALIASES: readonly string[] = [...MODEL_FAMILIES, 'best', 'opusplan', 'inherit'];

/** Case does not matter, and `[1m]` asks for the long context window. */
export function isModelAlias(model: string): boolean {
  return MODEL_ALIASES.includes(model.toLowerCase().replace(/\[1m\]$/, ''));
}

/** Whether it has the shape of an id at Anthropic, Bedrock or Vertex. It may still not exist. */
export function looksLikeModelId(model: string): boolean {
  return /^claude-[a-z-]*\d[a-z\d-]*(?:@\w+)?(?:\[1m\])?$|^arn:|anthropic[./]|^projects\//i.test(
    model,
  );
}

/** The generations before Claude 4, which Anthropic's API no longer serves. */
export function isRetiredModel(model: string): boolean {
  return /^claude-(?:instant|[23])\b/.test(model);
}
