// Puts a pair of axes on the page. Java has chosen each one's unit, scale, ends and ticks, as it does for print.
// An axis is { name, log, min, max, ticks }, and a tick is [value, label].
const LABEL_GAP = 7;
const LABEL_LEADING = 15;
/** A theme's name is also the key of a look's colour. Saved and printed figures are always light. */
const LIGHT = { name: 'light', ink: '#1d2329', quiet: '#5b6670', axis: '#8a949c', grid: '#e8ebee' };
const DARK = { name: 'dark', ink: '#e3e7ea', axis: '#8a949c', grid: '#2c343b' };

/** Returns how far along an axis a value is, from 0 to 1. On a log axis, 0 and less lie far under its foot. */
function shareOf({ log, min, max }, value) {
  const scaled = number => log ? Math.log10(Math.max(number, 0)) : number / 2; // Halved, so that no difference overflows.
  return Math.max(-1e4, Math.min(1e4, (scaled(value) - scaled(min)) / (scaled(max) - scaled(min))));
}

const isOn = (axis, value) => value !== null && value >= axis.min && value <= axis.max;

/** Returns an axis of equal cells, of which cell n is centred on n. */
const cellAxis = (name, names, longest) =>
  ({ name, min: -0.5, max: names.length - 0.5, ticks: names.map((text, n) => [n, inTwoLines(text, longest)]) });

const labelWidth = ({ ticks }) => Math.max(0, ...ticks.flatMap(([, label]) => label.split('\n').map(line => widthOf(line))));
const labelHeight = ({ ticks }) => LABEL_LEADING * Math.max(1, ...ticks.map(([, label]) => label.split('\n').length));

/** Returns every few ticks, if the screen is too small for all their labels. */
function withRoom({ ticks }, pixel, needed) {
  const isRoomy = some => some.every(([value], i) => !i || Math.abs(pixel(value) - pixel(some[i - 1][0])) >= needed);
  for (let every = 1; ; every++) {
    const some = ticks.filter((_, i) => i % every === 0);
    if (isRoomy(some)) return some;
  }
}

/** Returns a text element for each line, from the top down. */
const written = (text, x, top, anchor, theme) => text.split('\n').filter(Boolean).map((line, i) =>
  svgElement('text', { x, y: top + i * LABEL_LEADING + FONT_SIZE - 1, 'text-anchor': anchor, fill: theme.ink }, line));

const stroked = (d, stroke, attributes = {}) => svgElement('path', { d, stroke, fill: 'none', ...attributes });

/** Returns an x axis's labels and name, which stand under an edge. */
function underEdge(axis, pageX, edge, width, theme) {
  const labels = withRoom(axis, pageX, labelWidth(axis) + LABEL_GAP)
    .flatMap(([value, label]) => written(label, pageX(value), edge + LABEL_GAP, 'middle', theme));
  return [...labels, ...written(fitted(axis.name, width), width / 2, edge + 2 * LABEL_GAP + labelHeight(axis), 'middle', theme)];
}

const roomUnder = axis => 2 * LABEL_GAP + labelHeight(axis) + LABEL_LEADING + 4;

/** Fits two axes into a width and a height. Returns their box, where values are in it, and what to draw. */
function frameOf(x, y, width, height, theme) {
  const overhang = labelWidth(x) / 2 + 2;
  const box = { left: Math.max(labelWidth(y) + LABEL_GAP + 2, overhang), top: 36 };
  box.width = width - Math.max(12, overhang) - box.left;
  box.height = height - roomUnder(x) - box.top;
  const bottom = box.top + box.height;
  const pageX = value => box.left + box.width * shareOf(x, value);
  const pageY = value => bottom - box.height * shareOf(y, value);
  const parts = [
    stroked(`M${box.left} ${box.top}V${bottom}h${box.width}`, theme.axis),
    ...written(fitted(y.name, width), 1, 4, 'start', theme),
    ...withRoom(y, pageY, labelHeight(y)).flatMap(([value, label]) =>
      written(label, box.left - LABEL_GAP, pageY(value) - label.split('\n').length * LABEL_LEADING / 2, 'end', theme)),
    ...underEdge(x, pageX, bottom, width, theme),
  ];
  return { x, y, box, pageX, pageY, parts };
}

const pageOf = (width, height, parts) =>
  svgElement('svg', { width, height, 'font-family': FONT_FAMILY, 'font-size': FONT_SIZE, 'aria-hidden': 'true' }, ...parts);
