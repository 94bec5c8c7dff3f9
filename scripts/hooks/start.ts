// The source of dist/hook.cjs. It runs main.ts, which is bundled among the parts.
import { join } from 'node:path';
import { PartLoader } from './loading/part-loader.ts';

/** The bundler fills this in. */
declare const MAIN_PART: string;

const loader = new PartLoader(join(__dirname, 'parts'), require);
process.once('exit', () => loader.keepCompiledCode());
loader.load(MAIN_PART);
