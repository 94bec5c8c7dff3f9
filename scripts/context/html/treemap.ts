// One map for each layer, because references can outweigh what is always on a hundred times.
import { count } from '../../syntax/phrases.ts';
import { groupBy } from '../../workspace/group-by.ts';
import { LAYERS, type ContextItem, type ContextReport, type Layer } from '../report.ts';
import { html, type Markup } from './markup.ts';
import { squarify, sum } from './squarify.ts';
import { figure, kindOf, LAYER_WORDS } from '../words.ts';

interface Tile {
  label: string;
  detail: string;
  kind: ContextItem['kind'];
  tokens: number;
}

/** Past the largest few, tiles too small to read are gathered by kind. The table lists them all. */
const MIN_TILES = 12;
const MIN_SHARE = 0.008;

/** Width over height. The style sheet picks the layout that suits the screen. */
export const SHAPES = { wide: 2.6, narrow: 1 };

export function treemaps(report: ContextReport): Markup {
  return html`<section class="maps" aria-label="Tokens by layer">
    <div class="layers" role="radiogroup" aria-label="The layer that the map shows">
      ${LAYERS.map((layer) => layerCard(layer, report.totals[layer].tokens))}
    </div>
    ${LAYERS.map((layer) => treemap(layer, tilesOf(report.items, layer)))}
  </section>`;
}

function layerCard(layer: Layer, tokens: number): Markup {
  const { title, when } = LAYER_WORDS[layer];
  return html`<label>
    <input type="radio" name="layer" value="${layer}" ${layer === 'always' && 'checked'} />
    ${title}
    <strong>${figure(tokens)} <small>tokens</small></strong>
    <small>${when}</small>
  </label>`;
}

function tilesOf(items: ContextItem[], layer: Layer): Tile[] {
  const tiles = items
    .filter((item) => item.layer === layer && item.tokens > 0)
    .map((item): Tile => ({
      label: item.name ?? item.path.split('/').slice(-2).join('/'),
      detail: `${item.path} (${kindOf(item)})`,
      kind: item.kind,
      tokens: item.tokens,
    }))
    .sort(largestFirst);
  const least = sum(tiles.map(({ tokens }) => tokens)) * MIN_SHARE;
  const isSmall = ({ tokens }: Tile, rank: number): boolean => rank >= MIN_TILES && tokens < least;
  const gathered = [...groupBy(tiles.filter(isSmall), ({ kind }) => [kind])].map(gather);
  return [...tiles.filter((tile, rank) => !isSmall(tile, rank)), ...gathered].sort(largestFirst);
}

function gather([kind, tiles]: [Tile['kind'], Tile[]]): Tile {
  const label = count(tiles.length, `smaller ${kind} file`);
  return { label, detail: label, kind, tokens: sum(tiles.map(({ tokens }) => tokens)) };
}

function largestFirst(a: Tile, b: Tile): number {
  return b.tokens - a.tokens;
}

function treemap(layer: Layer, tiles: Tile[]): Markup {
  if (tiles.length === 0)
    return html`<figure id="${layer}" class="empty">Nothing loads in this layer.</figure>`;
  const weights = tiles.map(({ tokens }) => tokens);
  const wide = insetsOf(weights, SHAPES.wide);
  const narrow = insetsOf(weights, SHAPES.narrow);
  const total = sum(weights);
  const boxes = tiles.map(({ label, detail, kind, tokens }, index) => {
    const size = `${figure(tokens)} · ${((100 * tokens) / total).toFixed(1)}%`;
    const style = `--wide:${wide[index]};--narrow:${narrow[index]}`;
    return html`<div class="tile ${kind}" style="${style}" title="${detail}: ${size}">
      <b>${label}</b><span>${size}</span>
    </div>`;
  });
  const kinds = [...new Set(tiles.map(({ kind }) => kind))];
  const summary = `${LAYER_WORDS[layer].title}: area shows tokens. The table has the same figures.`;
  return html`<figure id="${layer}">
    <div class="map" role="img" aria-label="${summary}">${boxes}</div>
    <figcaption>${kinds.map((kind) => html`<span class="key ${kind}">${kind}</span>`)}</figcaption>
  </figure>`;
}

/** Each tile's place, as a value of the CSS property `inset`. */
function insetsOf(weights: number[], shape: number): string[] {
  return squarify(weights, { x: 0, y: 0, width: shape, height: 1 }).map(({ x, y, width, height }) =>
    [y, 1 - (x + width) / shape, 1 - y - height, x / shape]
      .map((fraction) => `${(100 * fraction).toFixed(2)}%`)
      .join(' '),
  );
}
