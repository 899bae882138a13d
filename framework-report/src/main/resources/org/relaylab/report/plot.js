// Draws a view with ECharts. A view is a panel whose curves each have their look, and its data are
// [at, value, leftOut, low, high]. It may hold the curves of a second panel, which are broad and pale.

const PIXELS_PER_POINT = 1.9;
const MOST_MARKERS = 30;
const PALE = { opacity: 0.45, width: 5 };

/** A theme's name is also the key of a look's colour. Saved and printed figures are always light. */
const LIGHT = { name: 'light', ink: '#1d2329', quiet: '#5b6670', axis: '#8a949c', grid: '#e8ebee' };
const DARK = { name: 'dark', ink: '#e3e7ea', axis: '#8a949c', grid: '#2c343b' };

const isDrawn = (view, [, value]) => value !== null && (!view.log || value > 0);

/** Returns one curve as two series: its intervals, as a line with gaps, and its values. */
function seriesOf(view, curve, argument, values, theme) {
  const { look } = curve;
  const colour = look[theme.name];
  const opacity = curve.pale ? PALE.opacity : 1;
  const dots = view.form === 'DOTS';
  const place = (at, value) => {
    // An interval that reaches 0 or less runs to the foot of a log axis.
    const along = value === null ? null : Math.max(values.min, values.place(view.log ? Math.max(value, 0) : value));
    return dots ? [along, at + curve.offset] : [argument.place(at), along];
  };
  const every = Math.ceil(curve.data.length / (view.form === 'DISTRIBUTION' ? 8 : MOST_MARKERS));
  const isMarked = i => dots || (i + 3 * curve.series) % every === 0 || curve.data.length < 4;
  const bars = curve.data
    .filter((datum, i) => isDrawn(view, datum) && datum[3] !== null && isMarked(i))
    .flatMap(([at, , , low, high]) => [place(at, low), place(at, high), place(at, null)]);
  const common = {
    type: 'line', silent: true, clip: false, emphasis: { disabled: true },
    zlevel: 0, // Without a zlevel, ECharts 5.3.1 warns on hover.
  };
  return [
    { ...common, z: 2, data: bars, symbol: 'none', lineStyle: { color: colour, opacity, width: curve.pale && dots ? PALE.width : 1.3 } },
    {
      ...common,
      z: curve.pale ? 2 : look.bound ? 4 : 3,
      data: curve.data.map(datum => place(datum[0], isDrawn(view, datum) ? datum[1] : null)),
      symbol: look.bound && !dots ? 'none' : 'path://' + look.marker + 'M-3 -3M3 3',
      symbolKeepAspect: true,
      symbolSize: (_, { dataIndex }) => isMarked(dataIndex) ? 6 * PIXELS_PER_POINT : 0,
      itemStyle: { color: look.full ? colour : 'transparent', borderColor: colour, borderWidth: curve.pale ? 3 : 1.3, opacity },
      lineStyle: {
        color: colour,
        opacity,
        width: dots ? 0 : curve.pale ? PALE.width : 1.8,
        type: look.dashes.length ? look.dashes.map(length => length * PIXELS_PER_POINT) : 'solid',
      },
    },
  ];
}

/** Returns the height that a view needs, at least. */
function heightOf(view) {
  const lanes = view.argument.name ? view.curves.length + 1 : 2;
  return view.form === 'DOTS' ? Math.max(220, 100 + view.rows.length * Math.max(32, 10 * lanes)) : 330;
}

/**
 * Draws a view into an ECharts instance.
 * Returns its stops, the places where values can be read: each is { at, box }, with a box of no width or no height.
 */
function plot(instance, view, theme) {
  const width = instance.getWidth();
  const dots = view.form === 'DOTS';
  const curves = view.curves.filter(curve => curve.isShown);
  const drawn = curves.flatMap(curve => curve.data).filter(datum => isDrawn(view, datum));
  const isKept = (end, value) => end !== null && (!view.log || end > value / 100);
  const ends = drawn.flatMap(([, value, , ...interval]) => [value, ...interval.filter(end => isKept(end, value))]);
  const across = Math.max(3, Math.floor(width / 60));
  const values = axis(view.log, view.value.text, ends, dots ? across - 2 : 7);
  const places = (view.form === 'CURVES' ? view.curves : curves).flatMap(curve => curve.data.map(([at]) => at));
  const argument = dots
    ? rowAxis(view.argument.text, view.rows, width)
    : axis(view.logArgument, view.argument.text, places, across);
  const [x, y] = dots ? [values, argument] : [argument, values];

  const textStyle = { color: theme.ink, fontSize: FONT_SIZE, fontWeight: 400, width: width - 10, overflow: 'truncate' };
  instance.setOption({
    animation: false,
    textStyle: { fontFamily: FONT_FAMILY },
    grid: { top: 36, right: 22, bottom: 32, left: 6, containLabel: true },
    title: [
      { text: y.name, left: -4, top: 2, textStyle },
      { text: x.name, left: 'center', bottom: 0, textStyle },
      { text: view.whyEmpty, ...dots ? { right: 20, top: 2 } : { left: 'center', top: 'middle' }, textStyle },
    ],
    xAxis: axisOption(x, theme),
    yAxis: axisOption(y, theme),
    series: curves.flatMap(curve => seriesOf(view, curve, argument, values, theme)),
  }, { notMerge: true });

  const pixel = (at, along) => instance.convertToPixel('grid', dots ? [along, at] : [argument.place(at), along]);
  return [...new Set(places)].sort((a, b) => a - b).map(at => {
    const [[left, bottom], [right, top]] = [pixel(at, values.min), pixel(at, values.max)];
    return { at, box: { left, top, width: right - left, height: bottom - top } };
  });
}
