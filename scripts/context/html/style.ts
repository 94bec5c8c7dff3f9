import { LAYERS } from '../report.ts';
import { SHAPES } from './treemap.ts';

const THEME = `
:root {
  color-scheme: light dark;
  --page: #f6f5f1; --card: #fff; --ink: #1d2025; --muted: #5c626c; --line: #e1dfd8;
  --accent: #3d4fc4; --good: #17703f; --error: #b8281f; --warning: #8a5a00;
  --tint: 70% 84%;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #131519; --card: #1c1f25; --ink: #eceef2; --muted: #a2a9b5; --line: #31353e;
    --accent: #9dabff; --good: #6fd39a; --error: #ff9188; --warning: #eebb5c;
    --tint: 36% 29%;
  }
}
.memory { --hue: 228 } .import { --hue: 198 } .rule { --hue: 158 } .skill { --hue: 36 }
.command { --hue: 8 } .agent { --hue: 278 } .output-style { --hue: 325 } .plugin { --hue: 85 }
.reference { --hue: 180 }
.error { --tone: var(--error) } .warning { --tone: var(--warning) }
.suggestion { --tone: var(--muted) } .within { --tone: var(--accent) }
`;

const PAGE = `
* { box-sizing: border-box; margin: 0 }
body {
  max-width: 72rem; margin: auto; padding: 2.25rem clamp(0.75rem, 4vw, 2.5rem) 4rem;
  background: var(--page); color: var(--ink); font: 0.94rem/1.5 system-ui, sans-serif;
  font-variant-numeric: tabular-nums; overflow-wrap: anywhere;
}
h1 { font-size: 2rem; line-height: 1.25; letter-spacing: -0.02em }
h2 { margin: 2.25rem 0 0.75rem; font-size: 1.15rem }
header p, small, figcaption, .empty { color: var(--muted); font-weight: 400 }
header .product { color: var(--accent); font-weight: 600 }
small, figcaption { font-size: 0.8rem }
code, samp { font: 0.84rem/1.5 ui-monospace, Menlo, Consolas, monospace }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px }
.layers label, .gauges > *, .rows, .scroller, .empty {
  background: var(--card); border: 1px solid var(--line); border-radius: 0.6rem;
}
.empty { padding: 2rem; text-align: center }
.badge {
  padding: 0.1rem 0.5rem; border: 1px solid var(--line); border-radius: 1rem;
  color: var(--tone, var(--accent)); font-size: 0.75rem; white-space: nowrap;
}
.key::before {
  content: ''; display: inline-block; width: 0.7em; height: 0.7em; margin-right: 0.45em;
  border-radius: 0.2em; background: hsl(var(--hue) var(--tint)); box-shadow: 0 0 0 1px #8886;
}
.gauges { display: flex; flex-wrap: wrap; gap: 0.75rem; margin-top: 1rem }
.gauges > * { flex: 1 1 18rem; padding: 0.7rem 1rem }
.gauges b { margin-right: 0.5rem }
progress {
  display: block; width: 100%; height: 0.4rem; margin: 0.4rem 0 0.2rem; overflow: hidden;
  appearance: none; border: 0; border-radius: 1rem; background: var(--line);
}
::-webkit-progress-bar { background: var(--line) }
::-webkit-progress-value { background: var(--tone) }
::-moz-progress-bar { background: var(--tone) }
.rows { padding: 0 }
.rows li { display: flex; gap: 1rem; padding: 0.7rem 1rem }
.rows li + li { border-top: 1px solid var(--line) }
.rows div { flex: 1 }
.saved { color: var(--good); white-space: nowrap }
summary { padding: 0.5rem 0; color: var(--tone); font-weight: 600; cursor: pointer }
samp { display: block; margin-top: 0.4rem; padding: 0.3rem 0.6rem; background: var(--page) }
`;

const MAPS = `
.layers { display: grid; grid-template-columns: repeat(4, 1fr); gap: 0.75rem; margin: 1.5rem 0 1rem }
.layers label { padding: 0.8rem 1rem; font-weight: 600; cursor: pointer }
.layers label:has(:checked) { border-color: var(--accent); box-shadow: 0 0 0 1px var(--accent) }
.layers input { float: right; margin-top: 0.3rem; accent-color: var(--accent) }
.layers strong { display: block; font-size: 1.65rem; line-height: 1.3 }
.layers small { display: inline-block }
${LAYERS.map((layer) => `.maps:has([value="${layer}"]:not(:checked)) #${layer}`).join(',\n')} {
  display: none;
}
.map { position: relative; aspect-ratio: ${SHAPES.wide}; margin: -2px }
.tile {
  position: absolute; inset: var(--wide); overflow: hidden; container-type: size;
  border: 2px solid var(--page); border-radius: 0.5rem; background: hsl(var(--hue) var(--tint));
  font-size: 0.8rem; print-color-adjust: exact;
}
.tile:hover { border-color: var(--ink) }
.tile > * { display: block; padding: 0 0.5rem; overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
.tile b { padding-top: 0.3rem; font-weight: 600 }
@container (height < 2.8rem) { .tile span { display: none } }
@container (width < 3.2rem) or (height < 1.6rem) { .tile > * { display: none } }
figcaption { display: flex; flex-wrap: wrap; gap: 0.25rem 1rem; margin-top: 0.6rem }
`;

const TABLE = `
.scroller { max-height: 40rem; overflow: auto }
table { width: 100%; border-spacing: 0 }
th, td { padding: 0.5rem 0.75rem; text-align: left; vertical-align: baseline }
td, thead th { white-space: nowrap }
thead th { position: sticky; top: 0; background: var(--card); border-bottom: 1px solid var(--line) }
tbody tr + tr > * { border-top: 1px solid var(--line) }
tbody tr:hover { background: var(--page) }
tbody th { width: 100%; font-weight: 400 }
tbody th small { display: block }
.number { text-align: right }
button { padding: 0.2rem 0; border: 0; background: none; color: var(--muted); font: inherit; cursor: pointer }
button::after { content: ' ↕' / '' }
[aria-sort] button { color: var(--accent) }
[aria-sort='ascending'] button::after { content: ' ↑' / '' }
[aria-sort='descending'] button::after { content: ' ↓' / '' }
`;

const NARROW_SCREENS = `
@media (max-width: 48rem) {
  .layers { grid-template-columns: 1fr 1fr }
  .layers label { padding: 0.6rem 0.7rem; font-size: 0.85rem }
  .layers strong { font-size: 1.1rem }
  .map { aspect-ratio: ${SHAPES.narrow} }
  .tile { inset: var(--narrow) }
  .rows li { flex-direction: column; gap: 0.25rem }
  .minor { display: none }
  th, td { padding: 0.5rem; font-size: 0.8rem }
}
`;

const PRINT = '@media print { .scroller { max-height: none } }';

export const STYLE = [THEME, PAGE, MAPS, TABLE, NARROW_SCREENS, PRINT].join('');
