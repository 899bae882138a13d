// Draws a view as SVG. A view is a panel whose curves each have their look, and its data are
// [at, value, leftOut, low, high]. It may hold the curves of a second panel, which are broad and pale.
const PIXELS_PER_POINT = 1.9;
const MOST_MARKERS = 30;
const PALE = { opacity: 0.45, width: 5 };
let clipsMade = 0;

const hasPlace = (number, axis) => number !== null && (!axis.log || number > 0);

/** Returns the values' axis. Once curves are hidden, it is the shortest of those on offer that holds the others. */
function valueAxisOf({ axes, curves }, argument) {
  const whole = axes.value;
  if (curves.every(curve => curve.isShown)) return whole;
  const needed = curves.filter(curve => curve.isShown).flatMap(curve => curve.data)
    .filter(([at]) => !axes.argument || isOn(argument, at))
    .flatMap(([, value, , low, high]) => [value, high, whole.log ? null : low])
    .filter(value => isOn(whole, value));
  const length = axis => shareOf(whole, axis.max) - shareOf(whole, axis.min);
  return axes.closer
    .filter(axis => needed.every(value => isOn(axis, value)))
    .reduce((shortest, axis) => length(axis) < length(shortest) ? axis : shortest, whole);
}

/** Returns a curve's line with its intervals, and its markers. `place` gives the pixels of an argument and a value. */
function curveParts(view, curve, argument, values, place, theme) {
  const { look, data } = curve;
  const dots = view.form === 'DOTS';
  const colour = look[theme.name];
  const pen = (d, width, more) => stroked(d, colour, { 'stroke-width': width, 'stroke-opacity': curve.pale ? PALE.opacity : 1, ...more });
  const pixels = (at, value) => place(dots ? at + curve.offset : at, value).map(pixel => pixel.toFixed(1)).join(' ');
  const isDrawn = datum => datum && hasPlace(datum[0], argument) && hasPlace(datum[1], values);
  const every = Math.ceil(data.length / (view.form === 'DISTRIBUTION' ? 8 : MOST_MARKERS));
  const marksAll = dots || !look.line || view.form === 'SCATTER' || data.length < 4;
  const marked = [...data.keys()]
    .filter(i => (marksAll || (i + 3 * curve.series) % every === 0) && isOn(values, data[i][1]) && (dots || isOn(argument, data[i][0])));

  const bars = marked.map(i => {
    const [at, value, , low, high] = data[i];
    const [left = null, right] = curve.across?.[i] ?? [];
    return (low === null ? '' : `M${pixels(at, low)}L${pixels(at, high)}`)
      + (left === null ? '' : `M${pixels(left, value)}L${pixels(right, value)}`);
  });
  const line = data.map((datum, i) => isDrawn(datum) ? (isDrawn(data[i - 1]) ? 'L' : 'M') + pixels(datum[0], datum[1]) : '');
  const dashes = look.dashes.map(length => length * PIXELS_PER_POINT).join(' ') || 'none';
  const hasLine = look.line && !dots;
  const hasMarkers = look.marker && !(look.bound && hasLine && data.length > 1);
  return {
    lines: [
      pen(bars.join(''), curve.pale && dots ? PALE.width : 1.3),
      ...hasLine ? [pen(line.join(''), curve.pale ? PALE.width : 1.8, { 'stroke-dasharray': dashes, 'stroke-linejoin': 'round' })] : [],
    ],
    markers: (hasMarkers ? marked : []).map(i => pen(look.marker, (curve.pale ? 3 : 1.3) / PIXELS_PER_POINT, {
      transform: `translate(${pixels(data[i][0], data[i][1])}) scale(${PIXELS_PER_POINT})`,
      fill: look.full ? colour : 'none',
      'fill-opacity': curve.pale ? PALE.opacity : 1,
    })),
  };
}

/** Returns the lines across a frame: at the ticks or, where the y axis has rows, between those. */
function gridOf({ x, y, box, pageX, pageY }, hasRows, theme) {
  const upright = x.ticks.map(([value]) => `M${pageX(value)} ${box.top}v${box.height}`);
  const level = y.ticks.map(([value]) => `M${box.left} ${pageY(hasRows ? value - 0.5 : value)}h${box.width}`);
  return stroked([...upright, ...level].join(''), theme.grid);
}

/** Returns the height that a view needs, at least. */
function heightOf(view) {
  if (view.map) return 400;
  const lanes = view.argument.name ? view.curves.length + 1 : 2;
  return view.form === 'DOTS' ? Math.max(220, 100 + view.rows.length * Math.max(32, 10 * lanes)) : 330;
}

/** Returns the places where values can be read: all curves' values `at` one argument or, in a scatter, one datum. */
function stopsOf(view, curves, argument, values, place) {
  if (view.form === 'SCATTER') {
    return curves.flatMap(curve => curve.data.flatMap(([at, value], index) => {
      if (!isOn(argument, at) || !isOn(values, value)) return [];
      const [x, y] = place(at, value);
      return [{ curve, index, box: { left: x - 8, top: y - 8, width: 16, height: 16 } }];
    }));
  }
  // The many points of an overlay's line would bury the study's own.
  const places = curves.filter(curve => !curve.overlay || !curve.look.line)
    .flatMap(curve => curve.data.map(([at]) => at))
    .filter(at => view.form === 'DOTS' || isOn(argument, at));
  return [...new Set(places)].sort((a, b) => a - b).map(at => {
    const [[left, bottom], [right, top]] = [place(at, values.min), place(at, values.max)];
    return { at, box: { left, top, width: right - left, height: bottom - top } };
  });
}

/** Returns a view's `svg` element and its `stops`, each of which has a box and says what is there. */
function plot(view, width, height, theme) {
  if (view.map) return plotHeatmap(view, width, height, theme);
  const dots = view.form === 'DOTS';
  // The first row is on top.
  const argument = view.axes.argument
    ?? { ...cellAxis(view.argument.text, view.rows, Math.floor(width / 21)), min: view.rows.length - 0.5, max: -0.5 };
  const values = valueAxisOf(view, argument);
  const frame = frameOf(...dots ? [values, argument] : [argument, values], width, height, theme);
  const place = (at, value) => dots ? [frame.pageX(value), frame.pageY(at)] : [frame.pageX(at), frame.pageY(value)];
  const curves = view.curves.filter(curve => curve.isShown);
  // A bound's dashes go on top, or a curve that meets it would hide them.
  const layer = curve => curve.pale ? 0 : curve.look.bound ? 2 : 1;
  const drawn = [...curves].sort((a, b) => layer(a) - layer(b)).map(curve => curveParts(view, curve, argument, values, place, theme));
  const { left, top, ...size } = frame.box;
  const id = 'frame-' + clipsMade++;
  const svg = pageOf(width, height, [
    svgElement('clipPath', { id }, svgElement('rect', { x: left, y: top, ...size })),
    gridOf(frame, dots, theme),
    ...frame.parts,
    ...written(view.whyEmpty, left + size.width / 2, top + size.height / 2 - LABEL_LEADING, 'middle', theme),
    svgElement('g', { 'clip-path': `url(#${id})` }, ...drawn.flatMap(parts => parts.lines)),
    ...drawn.flatMap(parts => parts.markers),
  ]);
  return { svg, stops: stopsOf(view, curves, argument, values, place) };
}
