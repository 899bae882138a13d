// An axis is { name, place, min, max, interval, label }. ECharts gets only plain linear axes, and each value's place on them.

const extent = values => [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];

/** Returns an axis of the whole decades that hold some positive values. */
function logAxis(name, values, mostSteps) {
  const [low, high] = extent(values.length ? values : [1e-3, 1]).map(Math.log10);
  const max = Math.ceil(high - 1e-9);
  const decades = Math.max(1, max - Math.floor(low + 1e-9));
  const interval = Math.ceil(decades / mostSteps);
  const min = max - interval * Math.ceil(decades / interval);
  return { name, place: Math.log10, min, max, interval, label: exponent => '10' + raised(exponent) };
}

const inUnitsOf = (name, factor) => /\([^()]+\)$/.test(name) ? name.replace(/\((?=[^()]+\)$)/, `(${factor} `) : `${name} (×${factor})`;

/** Returns an axis of round steps that holds the values. A power of ten moves from the ticks into its name. */
function linearAxis(name, values, mostSteps, isWhole = false) {
  const ends = extent(values.length ? values : [0, 1]);
  const size = Math.max(-ends[0], ends[1]);
  const exponent = Math.floor(Math.log10(size || 1));
  const power = exponent < -3 || exponent > 3 ? 3 * Math.floor(exponent / 3) : 0;
  const place = value => value / 10 ** power;
  const [low, high] = ends.map(place);
  const span = Math.max(high - low, place(size) * 0.005) || 1;
  const decade = 10 ** Math.floor(Math.log10(span / mostSteps));
  const round = decade * [1, 2, 5, 10].find(digit => digit * decade * mostSteps >= span * 0.999);
  const step = isWhole ? Math.max(1, round) : round;
  const first = Math.floor(low / step + 1e-9);
  const last = Math.max(first + 1, Math.ceil(high / step - 1e-9));
  const [min, max, interval] = [first, last, 1].map(steps => Number((steps * step).toPrecision(12)));
  return {
    name: power ? inUnitsOf(name, '10' + raised(power)) : name,
    place, min, max, interval,
    label: value => numeral(value, 7),
  };
}

const axis = (log, ...rest) => log ? logAxis(...rest) : linearAxis(...rest);

/** Rows are counted down from −0.5, with a tick each half row: whole ticks are named, the others part the rows. */
function rowAxis(name, rows, width) {
  const label = row => inTwoLines(rows[row] ?? '', Math.floor(width / 21));
  return { name, place: row => row, min: -0.5, max: rows.length - 0.5, interval: 0.5, label, hasRows: true };
}

function axisOption({ min, max, interval, label, hasRows = false }, theme) {
  return {
    type: 'value', min, max, interval,
    inverse: hasRows,
    axisLine: { show: true, onZero: false, lineStyle: { color: theme.axis } },
    axisTick: { show: !hasRows },
    axisLabel: { color: theme.ink, fontSize: FONT_SIZE, lineHeight: 15, formatter: label },
    splitLine: { lineStyle: { color: hasRows ? [theme.grid, 'transparent'] : theme.grid } },
  };
}
