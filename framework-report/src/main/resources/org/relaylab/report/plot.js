// Draws a view with ECharts. A view is a panel whose curves each have their look, and its data are
// [at, value, leftOut, low, high]. It may hold the curves of a second panel, which are broad and pale.

const PIXELS_PER_POINT = 1.9;
const MOST_MARKERS = 30;
const PALE = { opacity: 0.45, width: 5 };

/** A theme's name is also the key of a look's colour. Saved and printed figures are always light. */
const LIGHT = { name: 'light', ink: '#1d2329', quiet: '#5b6670', axis: '#8a949c', grid: '#e8ebee' };
const DARK = { name: 'dark', ink: '#e3e7ea', axis: '#8a949c', grid: '#2c343b' };

const hasPlace = (number, log) => number !== null && (!log || number > 0);

const isDrawn = (view, [at, value]) => hasPlace(at, view.logArgument) && hasPlace(value, view.log);

const isLimited = view => [...view.argumentLimits, ...view.valueLimits].some(limit => limit !== null);

const isWithin = ([min, max], number) => number >= (min ?? -Infinity) && number <= (max ?? Infinity);

/** Returns what an axis must hold: the user's limits, and the numbers between them. */
const limited = (limits, numbers) => [...limits.filter(limit => limit !== null), ...numbers.filter(one => isWithin(limits, one))];

const titleStyle = (width, theme) => ({ color: theme.ink, fontSize: FONT_SIZE, fontWeight: 400, width: width - 10, overflow: 'truncate' });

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
  const marksAll = dots || !look.line || view.form === 'SCATTER';
  const isMarked = i => marksAll || (i + 3 * curve.series) % every === 0 || curve.data.length < 4;
  const bars = curve.data
    .filter((datum, i) => isDrawn(view, datum) && datum[3] !== null && isMarked(i))
    .flatMap(([at, , , low, high]) => [place(at, low), place(at, high), place(at, null)]);
  const inside = at => Math.max(argument.min, argument.place(view.logArgument ? Math.max(at, 0) : at));
  curve.across?.forEach(([low, high], i) => {
    if (low === null || !isDrawn(view, curve.data[i])) return;
    const along = values.place(curve.data[i][1]);
    bars.push([inside(low), along], [inside(high), along], [inside(high), null]);
  });
  const hasMarkers = look.marker && !(look.bound && !marksAll);
  const common = {
    type: 'line', silent: true, clip: isLimited(view), emphasis: { disabled: true },
    zlevel: 0, // Without a zlevel, ECharts 5.3.1 warns on hover.
  };
  return [
    { ...common, z: 2, data: bars, symbol: 'none', lineStyle: { color: colour, opacity, width: curve.pale && dots ? PALE.width : 1.3 } },
    {
      ...common,
      z: curve.pale ? 2 : look.bound ? 4 : 3,
      data: curve.data.map(datum => place(datum[0], isDrawn(view, datum) ? datum[1] : null)),
      symbol: hasMarkers ? 'path://' + look.marker + 'M-3 -3M3 3' : 'none',
      symbolKeepAspect: true,
      symbolSize: (_, { dataIndex }) => isMarked(dataIndex) ? 6 * PIXELS_PER_POINT : 0,
      itemStyle: { color: look.full ? colour : 'transparent', borderColor: colour, borderWidth: curve.pale ? 3 : 1.3, opacity },
      lineStyle: {
        color: colour,
        opacity,
        width: dots || !look.line ? 0 : curve.pale ? PALE.width : 1.8,
        type: look.dashes.length ? look.dashes.map(length => length * PIXELS_PER_POINT) : 'solid',
      },
    },
  ];
}

/** Returns the height that a view needs, at least. */
function heightOf(view) {
  if (view.map) return 400;
  const lanes = view.argument.name ? view.curves.length + 1 : 2;
  return view.form === 'DOTS' ? Math.max(220, 100 + view.rows.length * Math.max(32, 10 * lanes)) : 330;
}

/**
 * Draws a view into an ECharts instance.
 * Returns its stops, the places where values can be read: each has a box, and what is there. That is all curves' values
 * `at` one argument or, where curves share no arguments, the datum of one `curve` with this `index`, or a `cell`.
 */
function plot(instance, view, theme) {
  if (view.map) return plotHeatmap(instance, view, theme);
  const width = instance.getWidth();
  const dots = view.form === 'DOTS';
  const curves = view.curves.filter(curve => curve.isShown);
  const drawn = curves.flatMap(curve => curve.data).filter(datum => isDrawn(view, datum) && isWithin(view.argumentLimits, datum[0]));
  const isKept = (end, value) => end !== null && (!view.log || end > value / 100);
  const ends = drawn.flatMap(([, value, , ...interval]) => [value, ...interval.filter(end => isKept(end, value))]);
  const across = Math.max(3, Math.floor(width / 60));
  const values = axis(view.log, view.value.text, limited(view.valueLimits, ends), dots ? across - 2 : 7);
  const placesOf = some => some
    .flatMap(curve => [...curve.data.map(([at]) => at), ...(curve.across ?? []).flatMap(([low, high]) => [low, high])])
    .filter(at => hasPlace(at, view.logArgument));
  const spanning = view.form === 'CURVES' ? view.curves.filter(curve => curve.isShown || !curve.overlay) : curves;
  const argument = dots
    ? rowAxis(view.argument.text, view.rows, width)
    : axis(view.logArgument, view.argument.text, limited(view.argumentLimits, placesOf(spanning)), across, view.form === 'CONVERGENCE');
  const [x, y] = dots ? [values, argument] : [argument, values];

  const textStyle = titleStyle(width, theme);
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
  if (view.form === 'SCATTER') {
    return curves.flatMap(curve => curve.data.flatMap(([at, value], index) => {
      if (!isDrawn(view, [at, value]) || !isWithin(view.argumentLimits, at) || !isWithin(view.valueLimits, value)) return [];
      const [x, y] = pixel(at, values.place(value));
      return [{ curve, index, box: { left: x - 8, top: y - 8, width: 16, height: 16 } }];
    }));
  }
  // The many points of an overlay's line would bury the study's own.
  const places = placesOf(spanning.filter(curve => !curve.overlay || !curve.look.line)).filter(at => isWithin(view.argumentLimits, at));
  return [...new Set(places)].sort((a, b) => a - b).map(at => {
    const [[left, bottom], [right, top]] = [pixel(at, values.min), pixel(at, values.max)];
    return { at, box: { left, top, width: right - left, height: bottom - top } };
  });
}
