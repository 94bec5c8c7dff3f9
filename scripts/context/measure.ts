import { basename } from 'node:path';
import { bodyItem, loadingComponents, referenceItems } from './components.ts';
import { instructionItems } from './instructions.ts';
import { measureListings } from './listings.ts';
import { LAYERS, type ContextItem, type ContextReport, type Layer } from './report.ts';
import { biggestSavings } from './savings.ts';
import { Survey, totalOf, type Place } from './survey.ts';
import { unmeasuredFiles } from './unmeasured.ts';

/** What Claude Code would load in this place. `limit` is a budget in tokens. */
export function measureContext(place: Place, limit?: number): ContextReport {
  const survey = new Survey(place);
  const components = loadingComponents(survey);
  const { items: entries, listings } = measureListings(components, survey);
  const items = [
    ...instructionItems(survey),
    ...entries,
    ...components.map((component) => bodyItem(component, survey)),
    ...components.flatMap((component) => referenceItems(component, survey)),
  ];
  const inLayer = (wanted: Layer): ContextItem[] => items.filter(({ layer }) => layer === wanted);
  const totals = {
    always: totalOf(inLayer('always')),
    'by-path': totalOf(inLayer('by-path')),
    'on-invocation': totalOf(inLayer('on-invocation')),
    reference: totalOf(inLayer('reference')),
  };
  const added = totalOf(items.filter(({ triggered }) => triggered));
  const tokens = totals.always.tokens + added.tokens;
  return {
    folder: basename(place.folder),
    items: LAYERS.flatMap(inLayer),
    totals,
    listings,
    // An installed plugin's idle files are its author's concern.
    neverLoaded: survey.predicted
      .filter(({ loads, kind, plugin }) => loads === 'never' && (!plugin || kind === 'plugin'))
      .map((item) => survey.describe(item)),
    unmeasured: unmeasuredFiles(survey),
    savings: biggestSavings(inLayer('always')),
    for: place.reading === undefined ? undefined : { path: survey.shown(place.reading), ...added },
    budget: limit === undefined ? undefined : { limit, tokens, exceeded: tokens > limit },
  };
}
