// Draws a heat map. Its view has no curves, but a map, whose cells are { column, row, datum, colour }.

/** Returns an axis of equal cells, with a tick each half cell. If not all names have room, every few are shown. */
function cellAxis(names, most, longest) {
  const every = Math.ceil(names.length / most);
  const label = cell => cell % every === 0 ? inTwoLines(names[cell] ?? '', longest) : '';
  return { min: -0.5, max: names.length - 0.5, interval: 0.5, label };
}

/** Returns the colour bar with the values at its ends and its middle, as ECharts' graphic elements. */
function colourBar({ scale, colours }, box, theme) {
  const step = box.width / colours.length;
  return [
    ...colours.map((fill, i) => ({
      type: 'rect', shape: { x: box.left + i * step, y: box.top, width: step + 1, height: box.height }, style: { fill },
    })),
    ...scale.map((value, i) => ({
      type: 'text',
      x: box.left + i * box.width / 2,
      y: box.top + box.height + 4,
      style: { text: numeral(value, 3), align: ['left', 'center', 'right'][i], fill: theme.ink, font: `${FONT_SIZE}px ${FONT_FAMILY}` },
    })),
  ];
}

/** Draws it into an ECharts instance, and returns a stop for each cell. */
function plotHeatmap(instance, view, theme) {
  const { map } = view;
  const [width, height] = [instance.getWidth(), instance.getHeight()];
  const longestName = Math.max(...map.columns.map(name => Math.min(name.length, 12)));
  const columns = Math.min(map.columns.length, Math.floor(0.65 * width / (8 * longestName + 8)));
  const bare = cells => ({ ...axisOption(cells, theme), axisTick: { show: false }, splitLine: { show: false } });
  const textStyle = titleStyle(width, theme);
  instance.setOption({
    animation: false,
    textStyle: { fontFamily: FONT_FAMILY },
    grid: { top: 36, right: 22, bottom: 86, left: 6, containLabel: true },
    title: [
      { text: map.rowCaption.text, left: -4, top: 2, textStyle },
      { text: view.argument.text, left: 'center', bottom: 58, textStyle },
      { text: view.value.text, left: 'center', bottom: 0, textStyle },
    ],
    xAxis: bare(cellAxis(map.columns, columns, Math.floor(0.65 * width / columns / 8))),
    yAxis: bare(cellAxis(view.rows, 8, Math.floor(width / 32))),
  }, { notMerge: true });

  const stops = map.cells.map(cell => {
    const [left, top] = instance.convertToPixel('grid', [cell.column - 0.5, cell.row + 0.5]).map(Math.round);
    const [right, bottom] = instance.convertToPixel('grid', [cell.column + 0.5, cell.row - 0.5]).map(Math.round);
    return { cell, box: { left, top, width: right - left, height: bottom - top } };
  });
  const shapes = stops.flatMap(({ cell, box: { left, top, width, height } }) => {
    if (cell.colour) return [{ type: 'rect', shape: { x: left, y: top, width, height }, style: { fill: cell.colour } }];
    const [x, y] = [left + width / 2, top + height / 2];
    return [-4, 4].map(up => ({ type: 'line', shape: { x1: x - 4, y1: y - up, x2: x + 4, y2: y + up }, style: { stroke: theme.axis } }));
  });
  const bar = { left: 0.15 * width, top: height - 54, width: 0.7 * width, height: 10 };
  instance.setOption({ graphic: [...shapes, ...colourBar(map, bar, theme)].map(shape => ({ ...shape, silent: true })) });
  return stops;
}
