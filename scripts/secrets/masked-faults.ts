import type { LayerFault } from '../workspace/config/layer.ts';
import { Disk } from '../workspace/disk.ts';
import { maskFor, valuesOf } from './mask.ts';

/** A fault of claire.yaml quotes the key or the value, which may be a credential. */
export function maskedFaults(faults: readonly LayerFault[]): LayerFault[] {
  const paths = new Set(faults.map(({ path }) => path));
  const mask = maskFor([...paths].flatMap((path) => valuesOf(new Disk().text(path)?.text ?? '')));
  return faults.map((fault) => ({ ...fault, message: mask(fault.message) }));
}
