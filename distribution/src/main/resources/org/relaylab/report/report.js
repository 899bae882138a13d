// Draws each figure.chart from the JSON inside it. A datum is [at, value, failed, low, high].
'use strict';
{
  const PIXELS_PER_POINT = 1.9;
  const MOST_MARKERS = 45;
  const TEXT = { color: '#1d2329', fontSize: 13 };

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

  /** Returns the whole decades that hold some positive values. */
  function decades(values) {
    if (values.length === 0) return { min: 1e-3, max: 1 };
    const last = Math.ceil(Math.log10(values.reduce((a, b) => Math.max(a, b))) - 1e-9);
    const first = Math.floor(Math.log10(values.reduce((a, b) => Math.min(a, b))) + 1e-9);
    return { min: Number('1e' + Math.min(first, last - 1)), max: Number('1e' + last) };
  }

  function axis(log, width, range) {
    return {
      type: log ? 'log' : 'value',
      scale: true,
      splitNumber: width < 420 ? 4 : 6,
      axisLine: { show: true, onZero: false, lineStyle: { color: '#8a949c' } },
      axisTick: { show: true },
      axisLabel: { ...TEXT, hideOverlap: true, formatter: value => numeral(value, 7) },
      splitLine: { lineStyle: { color: '#e8ebee' } },
      ...range,
    };
  }

  /** Rows are counted down from −0.5, with a tick each half row: whole ticks are named, the others part the rows. */
  function rowAxis(panel, width) {
    return {
      type: 'value', inverse: true, min: -0.5, max: panel.rows.length - 0.5, interval: 0.5,
      axisLine: { show: true, onZero: false, lineStyle: { color: '#8a949c' } },
      axisTick: { show: false },
      axisLabel: { ...TEXT, formatter: row => shortened(panel.rows[row] ?? '', Math.floor(width / 21)) },
      splitLine: { lineStyle: { color: ['#e8ebee', 'transparent'] } },
    };
  }

  function shortened(text, longest) {
    const letters = [...text];
    const half = Math.floor((longest - 1) / 2);
    return letters.length <= longest ? text : letters.slice(0, half).join('') + '…' + letters.slice(-half).join('');
  }

  /** Returns one curve as two series: its intervals, as a line with gaps, and its values. */
  function seriesOf(panel, curve, look, floor) {
    const dots = panel.form === 'DOTS';
    const place = (at, value) => dots ? [value, at + curve.offset] : [at, value];
    const every = panel.form === 'DISTRIBUTION' ? 25 : Math.ceil(curve.data.length / MOST_MARKERS);
    const isMarked = i => dots || (i + 3 * curve.series) % every === 0 || curve.data.length < 4;
    const bars = curve.data
      .filter((datum, i) => isDrawn(panel, datum) && datum[3] !== null && isMarked(i))
      .flatMap(([at, , , low, high]) => [place(at, Math.max(low, floor)), place(at, high), place(at, null)]);
    const common = { type: 'line', silent: true, clip: false, z: look.bound ? 4 : 3, emphasis: { disabled: true } };
    return [
      { ...common, data: bars, symbol: 'none', lineStyle: { color: look.colour, width: 1.3 } },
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

  /** Returns every shown curve's value at one place of the axis of arguments. */
  function tooltip(panel, curves, looks, pointer) {
    const distribution = panel.form === 'DISTRIBUTION';
    const at = panel.form === 'DOTS' ? Math.round(pointer) + 0 : pointer;
    const head = panel.form === 'DOTS' ? panel.rows[at] : `${panel.argument}: ${numeral(at, distribution ? 4 : 7)}`;
    const tip = element('section', '', element('b', head));
    tip.className = 'tip';
    for (const curve of curves) {
      const datum = distribution
        ? curve.data.filter(([rate]) => rate <= at).pop() ?? curve.data[0]
        : curve.data.find(([own]) => own === at);
      if (!datum) continue;
      const [, value, failed, low, high] = datum;
      const name = element('span', shortened(looks[curve.series].name, 40));
      name.style.borderColor = looks[curve.series].colour;
      tip.append(element('div', '', name, element('span',
        (value === null ? 'no value' : numeral(value, distribution ? 2 : 4))
        + (low === null || value === null ? '' : ` [${numeral(low, 4)}, ${numeral(high, 4)}]`)
        + (failed ? `, ${failed} failed` : ''))));
    }
    return tip;
  }

  function option(panel, curves, looks, width) {
    const dots = panel.form === 'DOTS';
    const drawn = curves.flatMap(curve => curve.data).filter(datum => isDrawn(panel, datum));
    const range = panel.log
      ? decades(drawn.flatMap(([, value, , low, high]) => [value, high ?? value, low > value / 100 ? low : value]))
      : {};
    const values = axis(panel.log, width, range);
    const tight = panel.form === 'CURVES' && !panel.logArgument ? { min: 'dataMin', max: 'dataMax' } : {};
    const argument = dots ? rowAxis(panel, width) : axis(panel.logArgument, width, tight);
    const caption = (text, place) => ({ text, ...place, textStyle: { ...TEXT, fontWeight: 400, width: width - 10, overflow: 'truncate' } });
    return {
      animation: false,
      textStyle: { fontFamily: getComputedStyle(document.body).fontFamily },
      grid: { top: 36, right: 22, bottom: 32, left: 6, containLabel: true },
      title: [
        caption(dots ? panel.argument : panel.value, { left: -4, top: 2 }),
        caption(dots ? panel.value : panel.argument, { left: 'center', bottom: 0 }),
        caption(panel.whyEmpty, { left: 'center', top: 'middle' }),
      ],
      xAxis: dots ? values : argument,
      yAxis: dots ? argument : values,
      tooltip: {
        trigger: 'axis',
        confine: true,
        axisPointer: { axis: dots ? 'y' : 'x' },
        extraCssText: `max-width: ${width - 10}px; width: max-content`,
        formatter: ([nearest]) => tooltip(panel, curves, looks, nearest.axisValue),
      },
      series: curves.flatMap(curve => seriesOf(panel, curve, looks[curve.series], range.min ?? -Infinity)),
    };
  }

  function height(panel) {
    const lanes = panel.argument ? panel.curves.length + 1 : 2;
    return panel.form === 'DOTS' ? Math.max(220, 100 + panel.rows.length * Math.max(26, 9 * lanes)) : 330;
  }

  for (const figure of document.querySelectorAll('figure.chart')) {
    const { series, panels } = JSON.parse(figure.querySelector('script').textContent);
    const plot = figure.querySelector('.plot');
    const menu = figure.querySelector('select');
    const buttons = [...figure.querySelectorAll('.legend button')];
    const isShown = button => button.getAttribute('aria-pressed') === 'true';
    plot.style.height = height(panels[0]) + 'px';
    const chart = echarts.init(plot, null, { renderer: 'svg' });
    let width;
    const draw = () => {
      const panel = panels[menu ? menu.selectedIndex : 0];
      const curves = panel.curves.filter(curve => isShown(buttons[curve.series]));
      width = plot.clientWidth;
      plot.style.height = height(panel) + 'px';
      chart.resize();
      chart.setOption(option(panel, curves, series, width), { notMerge: true });
    };
    for (const button of buttons) {
      button.addEventListener('click', () => {
        button.setAttribute('aria-pressed', String(!isShown(button)));
        draw();
      });
    }
    menu?.addEventListener('change', draw);
    draw();
    new ResizeObserver(() => plot.clientWidth !== width && draw()).observe(plot);
  }
}
