import type { Reporter } from '../../../audit/reporters/reporter.ts';
import { rerunOnChange } from '../../../workspace/folder-watcher.ts';
import { causeOf, clearScreen, notify, print } from '../../output.ts';
import type { AuditFlags } from './flags.ts';
import type { Inspector } from './inspector.ts';
import { outcomeOf } from './report.ts';

/** Prints the report again only when it differs, since most changes concern other files. */
export function watch(inspect: Inspector, flags: AuditFlags, reporter: Reporter): void {
  let shown: string | undefined;
  rerunOnChange(
    () => {
      const result = inspect();
      const { output, notices } = outcomeOf(result, flags, reporter);
      if (output !== shown) {
        // Deferred until the folders are watched, so that no change after the notice is missed.
        queueMicrotask(() => {
          clearScreen();
          print(output);
          [...notices, 'Watching for changes. Ctrl-C stops.'].forEach(notify);
        });
      }
      shown = output;
      return result.folders();
    },
    (error) => {
      shown = undefined;
      notify(causeOf(error));
    },
  );
}
