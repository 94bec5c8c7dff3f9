import type { ContextReport } from '../../../context/report.ts';
import { maskFor } from '../../../secrets/mask.ts';

/** No file's text is shown, but names and patterns come from the files too. */
export function masked(report: ContextReport): ContextReport {
  const mask = maskFor([]);
  const text = JSON.stringify(report, (_, value: unknown) =>
    typeof value === 'string' ? mask(value) : value,
  );
  return JSON.parse(text) as ContextReport;
}
