// Draws each figure.chart from the JSON inside it. A datum is [at, value, leftOut, low, high].
'use strict';
{
  const PIXELS_PER_POINT = 1.9;
  const MOST_MARKERS = 30;
  const TEXT = { color: '#1d2329', fontSize: 13 };
  const GRID = '#e8ebee';

  const raised = exponent => [...String(exponent)].map(c => '⁻⁰¹²³⁴⁵⁶⁷⁸⁹'['-0123456789'.indexOf(c)]).join('');

  function numeral(value, digits) {
    const [mantissa, exponent] = value.toExponential(digits - 1).split('e').map(Number);
    if (value === 0 || Math.abs(exponent) <= 4) return String(Number(value.toPrecision(digits))).replace('-', '−');
    return (mantissa === 1 ? '' : String(mantissa).replace('-', '−') + '×') + '10' + raised(exponent);
  }

  function element(tag, text, ...children) {
    const node = document.createElement(tag);
    node.textContent = text;
    node.append(...children);
    return node;
  }

  const isDrawn = (panel, [, value]) => value !== null && (!panel.log || value > 0);

  const extent = values => [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];

  // An axis is { name, place, option }: ECharts gets only plain linear axes, and each value's place on them.

  /** Returns an axis of the whole decades that hold some positive values. */
  function logAxis(name, values, mostSteps) {
    const [low, high] = extent(values.length ? values : [1e-3, 1]).map(Math.log10);
    const max = Math.ceil(high - 1e-9);
    const decades = Math.max(1, max - Math.floor(low + 1e-9));
    const interval = Math.ceil(decades / mostSteps);
    const min = max - interval * Math.ceil(decades / interval);
    return { name, place: Math.log10, option: ticks(min, max, interval, exponent => '10' + raised(exponent)) };
  }

  const inUnitsOf = (name, factor) => /\([^()]+\)$/.test(name) ? name.replace(/\((?=[^()]+\)$)/, `(${factor} `) : `${name} (×${factor})`;

  /** Returns an axis of round steps that holds the values. A power of ten moves from the ticks into its name. */
  function linearAxis(name, values, mostSteps) {
    const ends = extent(values.length ? values : [0, 1]);
    const size = Math.max(-ends[0], ends[1]);
    const exponent = Math.floor(Math.log10(size || 1));
    const power = exponent < -3 || exponent > 3 ? 3 * Math.floor(exponent / 3) : 0;
    const place = value => value / 10 ** power;
    const [low, high] = ends.map(place);
    const span = Math.max(high - low, place(size) * 0.005) || 1;
    const decade = 10 ** Math.floor(Math.log10(span / mostSteps));
    const step = decade * [1, 2, 5, 10].find(digit => digit * decade * mostSteps >= span * 0.999);
    const first = Math.floor(low / step + 1e-9);
    const last = Math.max(first + 1, Math.ceil(high / step - 1e-9));
    const [min, max, interval] = [first, last, 1].map(steps => Number((steps * step).toPrecision(12)));
    return {
      name: power ? inUnitsOf(name, '10' + raised(power)) : name,
      place,
      option: ticks(min, max, interval, value => numeral(value, 7)),
    };
  }

  const axis = (log, ...rest) => log ? logAxis(...rest) : linearAxis(...rest);

  function ticks(min, max, interval, formatter) {
    return {
      type: 'value', min, max, interval,
      axisLine: { show: true, onZero: false, lineStyle: { color: '#8a949c' } },
      axisTick: { show: true },
      axisLabel: { ...TEXT, lineHeight: 15, formatter },
      splitLine: { lineStyle: { color: GRID } },
    };
  }

  /** Rows are counted down from −0.5, with a tick each half row: whole ticks are named, the others part the rows. */
  function rowAxis(panel, width) {
    const label = row => inTwoLines(panel.rows[row] ?? '', Math.floor(width / 21));
    const option = {
      ...ticks(-0.5, panel.rows.length - 0.5, 0.5, label),
      inverse: true,
      axisTick: { show: false },
      splitLine: { lineStyle: { color: [GRID, 'transparent'] } },
    };
    return { name: panel.argument, place: row => row, option };
  }

  function shortened(text, longest) {
    const letters = [...text];
    const half = Math.floor((longest - 1) / 2);
    return letters.length <= longest ? text : letters.slice(0, half).join('') + '…' + letters.slice(-half).join('');
  }

  function inTwoLines(text, longest) {
    const letters = [...shortened(text, 2 * longest)];
    const space = letters.lastIndexOf(' ', longest);
    const cut = space > 0 && letters.length - space <= longest ? space : longest;
    return letters.length <= longest ? text : letters.slice(0, cut).join('') + '\n' + letters.slice(cut).join('');
  }

  /** Returns one curve as two series: its intervals, as a line with gaps, and its values. */
  function seriesOf(panel, curve, look, argument, values) {
    const dots = panel.form === 'DOTS';
    const place = (at, value) => {
      // An interval that reaches 0 or less runs to the foot of a log axis.
      const along = value === null ? null : Math.max(values.option.min, values.place(panel.log ? Math.max(value, 0) : value));
      return dots ? [along, at + curve.offset] : [argument.place(at), along];
    };
    const every = Math.ceil(curve.data.length / (panel.form === 'DISTRIBUTION' ? 8 : MOST_MARKERS));
    const isMarked = i => dots || (i + 3 * curve.series) % every === 0 || curve.data.length < 4;
    const bars = curve.data
      .filter((datum, i) => isDrawn(panel, datum) && datum[3] !== null && isMarked(i))
      .flatMap(([at, , , low, high]) => [place(at, low), place(at, high), place(at, null)]);
    const common = {
      type: 'line', silent: true, clip: false, emphasis: { disabled: true },
      z: look.bound ? 4 : 3, zlevel: 0, // Without a zlevel, ECharts 5.3.1 warns on hover.
    };
    return [
      { ...common, z: 2, data: bars, symbol: 'none', lineStyle: { color: look.colour, width: 1.3 } },
      {
        ...common,
        name: look.name,
        data: curve.data.map(datum => place(datum[0], isDrawn(panel, datum) ? datum[1] : null)),
        symbol: look.bound && !dots ? 'none' : 'path://' + look.marker + 'M-3 -3M3 3',
        symbolKeepAspect: true,
        symbolSize: (_, { dataIndex }) => isMarked(dataIndex) ? 6 * PIXELS_PER_POINT : 0,
        itemStyle: { color: look.full ? look.colour : 'transparent', borderColor: look.colour, borderWidth: 1.3 },
        lineStyle: {
          color: look.colour,
          width: dots ? 0 : 1.8,
          type: look.dashes.length ? look.dashes.map(length => length * PIXELS_PER_POINT) : 'solid',
        },
      },
    ];
  }

  /** Returns a datum with the share of trials up to a rate. A distribution's data are equally likely, so it counts them. */
  function shareUpTo({ data }, at) {
    return data.length ? [at, data.filter(([rate]) => rate <= at).length / data.length, ...data[0].slice(2)] : undefined;
  }

  /** Returns every shown curve's value at one place of the axis of arguments. */
  function tooltip(panel, curves, looks, at) {
    const distribution = panel.form === 'DISTRIBUTION';
    const head = panel.form === 'DOTS' ? panel.rows[at] : `${panel.argument}: ${numeral(at, distribution ? 4 : 7)}`;
    const tip = element('section', '', element('b', head));
    tip.className = 'tip';
    for (const curve of curves) {
      const datum = distribution
        ? shareUpTo(curve, at)
        : curve.data.find(([own]) => own === at);
      if (!datum) continue;
      const [, value, leftOut, low, high] = datum;
      const name = element('span', shortened(looks[curve.series].name, 40));
      name.style.borderColor = looks[curve.series].colour;
      tip.append(element('div', '', name, element('span',
        (value === null ? 'no value' : numeral(value, distribution ? 3 : 4))
        + (low === null || value === null ? '' : ` [${numeral(low, 4)}, ${numeral(high, 4)}]`)
        + (leftOut ? `, ${leftOut}` : ''))));
    }
    return tip;
  }

  function option(panel, curves, looks, width) {
    const dots = panel.form === 'DOTS';
    const drawn = curves.flatMap(curve => curve.data).filter(datum => isDrawn(panel, datum));
    const isKept = (end, value) => end !== null && (!panel.log || end > value / 100);
    const ends = drawn.flatMap(([, value, , ...interval]) => [value, ...interval.filter(end => isKept(end, value))]);
    const across = Math.max(3, Math.floor(width / 60));
    const values = axis(panel.log, panel.value, ends, dots ? across - 2 : 7);
    const places = (panel.form === 'CURVES' ? panel.curves : curves).flatMap(curve => curve.data.map(([at]) => at));
    const argument = dots ? rowAxis(panel, width) : axis(panel.logArgument, panel.argument, places, across);
    const [x, y] = dots ? [values, argument] : [argument, values];
    const distance = (at, pointer) => Math.abs(argument.place(at) - pointer);
    const nearest = pointer => places.reduce((a, b) => distance(a, pointer) <= distance(b, pointer) ? a : b);

    const caption = (text, place) => ({ text, ...place, textStyle: { ...TEXT, fontWeight: 400, width: width - 10, overflow: 'truncate' } });
    return {
      animation: false,
      textStyle: { fontFamily: getComputedStyle(document.body).fontFamily },
      grid: { top: 36, right: 22, bottom: 32, left: 6, containLabel: true },
      title: [
        caption(y.name, { left: -4, top: 2 }),
        caption(x.name, { left: 'center', bottom: 0 }),
        caption(panel.whyEmpty, dots ? { right: 20, top: 2 } : { left: 'center', top: 'middle' }),
      ],
      xAxis: x.option,
      yAxis: y.option,
      tooltip: {
        trigger: 'axis',
        confine: true,
        axisPointer: { axis: dots ? 'y' : 'x' },
        extraCssText: `max-width: ${width - 10}px; width: max-content`,
        formatter: ([{ axisValue }]) => tooltip(panel, curves, looks, nearest(axisValue)),
      },
      series: curves.flatMap(curve => seriesOf(panel, curve, looks[curve.series], argument, values)),
    };
  }

  function height(panel) {
    const lanes = panel.argument ? panel.curves.length + 1 : 2;
    return panel.form === 'DOTS' ? Math.max(220, 100 + panel.rows.length * Math.max(32, 10 * lanes)) : 330;
  }

  for (const figure of document.querySelectorAll('figure.chart')) {
    const { series, panels } = JSON.parse(figure.querySelector('script').textContent);
    const plot = figure.querySelector('.plot');
    const menu = figure.querySelector('select');
    const buttons = [...figure.querySelectorAll('.legend button')];
    const isShown = button => button.getAttribute('aria-pressed') === 'true';
    plot.style.minHeight = height(panels[0]) + 'px';
    const chart = echarts.init(plot, null, { renderer: 'svg' });
    const size = () => `${plot.clientWidth} ${plot.clientHeight}`;
    let drawnSize;
    const draw = () => {
      const panel = panels[menu ? menu.selectedIndex : 0];
      const curves = panel.curves.filter(curve => isShown(buttons[curve.series]));
      plot.style.minHeight = height(panel) + 'px';
      drawnSize = size();
      chart.resize();
      chart.setOption(option(panel, curves, series, plot.clientWidth), { notMerge: true });
    };
    for (const button of buttons) {
      button.addEventListener('click', () => {
        button.setAttribute('aria-pressed', String(!isShown(button)));
        draw();
      });
    }
    menu?.addEventListener('change', draw);
    draw();
    new ResizeObserver(() => size() !== drawnSize && draw()).observe(plot);
  }
}
