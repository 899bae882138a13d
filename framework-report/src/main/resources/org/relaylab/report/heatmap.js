// Draws a heat map. Its view has no curves, but a map, whose cells are { column, row, datum, colour }.
const BAR_HEIGHT = 10;

/** Returns the colour bar with its axis. */
function colourBar({ scale, colours }, top, width, theme) {
  const pageX = share => width * (0.12 + 0.76 * share);
  const step = pageX(1 / colours.length) - pageX(0);
  return [
    ...colours.map((fill, i) => svgElement('rect', { x: pageX(i / colours.length), y: top, width: step + 1, height: BAR_HEIGHT, fill })),
    ...underEdge(scale, value => pageX(shareOf(scale, value)), top + BAR_HEIGHT, width, theme),
  ];
}

/** Returns it as `plot` does, with a stop for each cell. */
function plotHeatmap(view, width, height, theme) {
  const { map } = view;
  const barTop = height - roomUnder(map.scale) - BAR_HEIGHT;
  const columns = cellAxis(view.argument.text, map.columns, Math.max(6, Math.floor(0.08 * width / map.columns.length)));
  const rows = cellAxis(map.rowCaption.text, view.rows, Math.floor(width / 32));
  const { pageX, pageY, parts } = frameOf(columns, rows, width, barTop - LABEL_GAP, theme);
  const stops = map.cells.map(cell => {
    const [left, right] = [-0.5, 0.5].map(side => Math.round(pageX(cell.column + side)));
    const [bottom, top] = [-0.5, 0.5].map(side => Math.round(pageY(cell.row + side)));
    return { cell, box: { left, top, width: right - left, height: bottom - top } };
  });
  const cells = stops.map(({ cell, box: { left, top, ...size } }) => cell.colour
    ? svgElement('rect', { x: left, y: top, ...size, fill: cell.colour })
    : stroked(`M${pageX(cell.column) - 4} ${pageY(cell.row) - 4}l8 8m0 -8l-8 8`, theme.axis));
  return { svg: pageOf(width, height, [...cells, ...parts, ...colourBar(map, barTop, width, theme)]), stops };
}
