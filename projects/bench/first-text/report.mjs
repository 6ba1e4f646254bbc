// The tables and the targets. `results` holds each contender's visits, by its name.
import { median } from '../lib/measure.mjs';
import { INLINED, NG_ADD, NGX_TRANSLATE, OPTIMIZED } from './contenders.mjs';

const MAX_AGAINST_INLINED = 1.25;
const MAX_AGAINST_NGX_TRANSLATE = 1.02;
const MIN_SWITCH_SPEEDUP = 2.5;

const medianOf = (visits, field) => median(visits.map((each) => each[field]));

const againstInlined = (results, name) =>
  medianOf(results[name], 'ms') / medianOf(results[INLINED], 'ms');

const switchSpeedup = (results, name) =>
  medianOf(results[NGX_TRANSLATE], 'switchMs') / medianOf(results[name], 'switchMs');

function timeColumns(visits, field) {
  const times = visits.map((each) => Math.round(each[field]));
  return {
    ms: Math.round(medianOf(visits, field)),
    range: `${Math.min(...times)} to ${Math.max(...times)}`,
  };
}

export function printFirstText(results) {
  const table = {};
  for (const [name, visits] of Object.entries(results)) {
    table[name] = {
      ...timeColumns(visits, 'ms'),
      'against inlined': +againstInlined(results, name).toFixed(2),
      'kB until first text': Math.round(medianOf(visits, 'kBToText')),
      'kB in all': Math.round(medianOf(visits, 'kBInAll')),
    };
  }
  console.log('First text');
  console.table(table);
}

export function printSwitch(results, lang) {
  const table = {};
  for (const [name, visits] of Object.entries(results)) {
    if (name === INLINED) continue;
    table[name] = {
      ...timeColumns(visits, 'switchMs'),
      [`times as fast as ${NGX_TRANSLATE}`]: +switchSpeedup(results, name).toFixed(2),
      'kB after the click': Math.round(medianOf(visits, 'switchKB')),
    };
  }
  console.log(`Switch to "${lang}"`);
  console.table(table);
}

export function printWaterfalls(results) {
  for (const [name, visits] of Object.entries(results)) {
    const { ms, clickedAt, requests } = visits.at(-1);
    const click = clickedAt ? ` and the click at ${Math.round(clickedAt)} ms` : '';
    console.log(`${name}: the last visit, with text at ${Math.round(ms)} ms${click}`);
    console.table(
      requests.map(({ path, start, end, kB }) => ({
        path,
        start: Math.round(start),
        end: Math.round(end),
        kB,
      })),
    );
  }
}

function missedAfterNgAdd(results) {
  if (!results[NG_ADD]) return [];
  const ratio = medianOf(results[NG_ADD], 'ms') / medianOf(results[NGX_TRANSLATE], 'ms');
  if (ratio <= MAX_AGAINST_NGX_TRANSLATE) return [];
  return [
    `${NG_ADD}: a first text at ${ratio.toFixed(3)} times that of ${NGX_TRANSLATE} is over ${MAX_AGAINST_NGX_TRANSLATE}.`,
  ];
}

function missedWhenOptimized(results, { switchTo }) {
  if (!results[OPTIMIZED]) return [];
  const missed = [];
  const ratio = againstInlined(results, OPTIMIZED);
  if (ratio > MAX_AGAINST_INLINED)
    missed.push(`${OPTIMIZED}: ${ratio.toFixed(3)} times inlined is over ${MAX_AGAINST_INLINED}.`);
  if (!switchTo) return missed;
  const speedup = switchSpeedup(results, OPTIMIZED);
  if (speedup < MIN_SWITCH_SPEEDUP)
    missed.push(
      `${OPTIMIZED}: a switch ${speedup.toFixed(3)} times as fast as ${NGX_TRANSLATE} is under ${MIN_SWITCH_SPEEDUP}.`,
    );
  return missed;
}

/** A sentence for each target that is missed. */
export function missedTargets(results, site) {
  return [...missedAfterNgAdd(results), ...missedWhenOptimized(results, site)];
}
