// The source of dist/hook.cjs. It runs main.ts, which is bundled among the parts.
import { join } from 'node:path';
import { PartLoader } from './loading/part-loader.ts';

const loader = new PartLoader(join(__dirname, 'parts'), require);
process.once('exit', () => loader.keepCompiledCode());
loader.load('hook.cjs');
