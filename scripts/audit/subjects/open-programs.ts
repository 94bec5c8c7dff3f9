// Programs for which approving the name approves far more than one thing.

/** Their arguments are code, or another command. */
export const RUN_ANY_CODE: readonly string[] =
  'bunx deno env node npx perl php python python3 ruby ssh uvx xargs'.split(' ');

/** Some of their sub-commands only look, and others publish or destroy. */
export const HAVE_SUBCOMMANDS: readonly string[] =
  'aws az bun cargo docker gcloud gh git go helm kubectl npm pip pip3 pnpm terraform uv yarn'.split(
    ' ',
  );
