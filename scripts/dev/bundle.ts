// Writes what users run: `dist/`, and the version in the plugin's manifest.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { version } from '../../package.json';
import { buildBundles } from './bundles.ts';
import { emit } from './outputs.ts';
import { PROJECT_ROOT } from './project-root.ts';

const MANIFEST = '.claude-plugin/plugin.json';

// `plugin update` delivers nothing under an unchanged version.
const manifest = readFileSync(join(PROJECT_ROOT, MANIFEST), 'utf8').replace(
  /"version": "[^"]*"/,
  `"version": "${version}"`,
);

void buildBundles().then((bundles) => emit([...bundles, [MANIFEST, manifest]], 'bundle', 'dist'));
