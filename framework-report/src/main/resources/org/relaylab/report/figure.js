// Makes a figure that stands alone, with its title, legend and notes, to save or to print.

const SAVED_WIDTH = 600;
const PNG_SCALE = 3;
const MARGIN = 10;
const LINE_HEIGHT = 18;
const KEY_WIDTH = 36;

/** Breaks a text into lines, between words where it can. */
function linesOf(text, width, weight) {
  const pieces = text.split(/(?<= )/).flatMap(word => widthOf(word, weight) > width ? [...word] : [word]);
  const lines = [];
  for (const piece of pieces) {
    const fits = lines.length && widthOf(lines.at(-1) + piece.trimEnd(), weight) <= width;
    lines.push(fits ? lines.pop() + piece : piece);
  }
  return lines;
}

/** Returns a copy of a curve's key from the page's legend, which needs no style sheet. */
function keyOf(curve, x, y) {
  const key = svgElement('svg', { x, y, width: KEY_WIDTH, height: 14, color: curve.look.light });
  for (const name of ['viewBox', 'stroke']) key.setAttribute(name, curve.key.getAttribute(name));
  key.append(...curve.key.cloneNode(true).children);
  if (curve.pale) {
    key.setAttribute('opacity', PALE.opacity);
    key.firstChild.setAttribute('stroke-width', PALE.width / PIXELS_PER_POINT);
  }
  return key;
}

/** Returns the figure as an SVG element. It is laid out from the top down. */
function figureOf(view, heading, notes, width) {
  const room = width - 2 * MARGIN;
  const parts = [];
  let top = MARGIN;

  function write(text, { x = MARGIN, weight = 400, fill = LIGHT.ink } = {}) {
    for (const line of linesOf(text, width - MARGIN - x, weight)) {
      parts.push(svgElement('text', { x, y: top + FONT_SIZE, 'font-weight': weight, fill }, line));
      top += LINE_HEIGHT;
    }
  }

  write(heading, { weight: 700 });
  if (view.map) write(view.title, { fill: LIGHT.quiet });
  let x = MARGIN;
  let rowTop = top;
  for (const curve of view.curves.filter(one => one.isShown)) {
    const entryWidth = KEY_WIDTH + 6 + widthOf(curve.look.label);
    if (curve.heading || x + entryWidth > width - MARGIN) {
      if (curve.heading) write(curve.heading, { fill: LIGHT.quiet });
      [x, rowTop] = [MARGIN, top];
    }
    top = rowTop;
    parts.push(keyOf(curve, x, top + 1));
    write(curve.look.label, { x: x + KEY_WIDTH + 6 });
    x += entryWidth + 14;
  }
  const height = view.form === 'DOTS' || view.map ? heightOf(view) : Math.round(0.64 * width);
  parts.push(filled(plot(view, room, height, LIGHT).svg, { x: MARGIN, y: top }, []));
  top += height + 4;
  notes.forEach(note => write(note, { fill: LIGHT.quiet }));
  top += MARGIN;
  return svgElement('svg',
    { width, height: top, viewBox: `0 0 ${width} ${top}`, 'font-family': FONT_FAMILY, 'font-size': FONT_SIZE },
    svgElement('rect', { width, height: top, fill: '#fff' }),
    ...parts);
}

/** XML has no way to write a control character. */
const sourceOf = svg => new XMLSerializer().serializeToString(svg).replace(/\p{Cc}/gu, ' ');

const svgAddress = svg => 'data:image/svg+xml;charset=utf-8,' + encodeURIComponent(sourceOf(svg));

async function pngAddress(svg) {
  const image = element('img', { src: svgAddress(svg) });
  await image.decode();
  const canvas = element('canvas', { width: PNG_SCALE * image.width, height: PNG_SCALE * image.height });
  canvas.getContext('2d').drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL('image/png');
}

const save = (name, address) => element('a', { download: name, href: address }).click();
