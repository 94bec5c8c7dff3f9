import { dispatch, reportFailure } from './dispatch.ts';

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.exitCode = reportFailure(error);
});
// Nowhere is left to report this one.
process.stderr.on('error', () => undefined);

void dispatch(process.argv.slice(2)).then((exitCode) => (process.exitCode ??= exitCode));
