// Shows a chart's values at one stop, which the pointer, a finger or the arrow keys choose.

/** Returns the one datum with the share of trials up to a rate. A distribution's data are equally likely, so it counts them. */
function shareUpTo({ data }, at) {
  return data.slice(0, 1).map(first => [at, data.filter(([rate]) => rate <= at).length / data.length, ...first.slice(2)]);
}

/** Returns a datum's value with its interval and its unit. */
function inWords([, value, leftOut, low, high], caption, digits = 4) {
  const [mean, from, to] = [value, low, high].map(number => number / caption.size);
  const interval = low === null ? '' : ` [${numeral(from, 4)}, ${numeral(to, 4)}]`;
  return (value === null ? 'no value' : withUnit(numeral(mean, digits) + interval, caption)) + (leftOut ? `, ${leftOut}` : '');
}

const tipLine = (name, colour, words) =>
  element('div', {}, element('span', { style: `border-color: ${colour}` }, shortened(name, 40)), ' ', element('span', {}, words));

/** Returns a heading, and a line for every shown curve's value at one argument. */
function valuesAt(view, at, theme) {
  const distribution = view.form === 'DISTRIBUTION';
  const head = view.form === 'DOTS'
    ? view.rows[at]
    : `${view.argument.name}: ${withUnit(numeral(at / view.argument.size, distribution ? 4 : 7), view.argument)}`;
  const lines = view.curves.filter(curve => curve.isShown).flatMap(curve => {
    // An overlay may pass one argument several times, as when gaps part several curves in it.
    const data = distribution && !curve.overlay ? shareUpTo(curve, at) : curve.data.filter(([own]) => own === at);
    const valued = data.filter(([, value]) => value !== null);
    const words = (valued.length ? valued : data.slice(0, 1)).map(datum => inWords(datum, view.value, distribution ? 3 : 4));
    if (!words.length) return [];
    const line = tipLine(curve.look.name, curve.look[theme.name], words.join('; '));
    return curve.heading ? [element('i', {}, shortened(curve.heading, 80)), line] : [line];
  });
  return [element('b', {}, head), ...lines];
}

/** Returns both values of one point of a scatter. */
function valuesOfPoint(view, { curve, index }, theme) {
  const datum = curve.data[index];
  const [low, high, point] = curve.across[index];
  const colour = curve.look[theme.name];
  return [
    element('b', {}, [shortened(curve.look.name, 40), curve.title, point].filter(Boolean).join(', ')),
    tipLine(view.argument.name, colour, inWords([null, datum[0], '', low, high], view.argument)),
    tipLine(view.value.name, colour, inWords(datum, view.value)),
  ];
}

function valueOfCell({ map, rows, argument, value }, { column, row, datum, colour }) {
  const setting = (caption, name) => `${caption.name}: ${withUnit(name, caption)}`;
  return [
    element('b', {}, `${setting(argument, map.columns[column])}, ${setting(map.rowCaption, rows[row])}`),
    tipLine(value.name, colour ?? 'transparent', inWords(datum, value)),
  ];
}

function tipOf(view, stop, theme) {
  if (stop.cell) return valueOfCell(view, stop.cell);
  return stop.curve ? valuesOfPoint(view, stop, theme) : valuesAt(view, stop.at, theme);
}

/** Adds a readout to a plot's element. Returns the function that tells it what has been drawn. */
function addReadout(area, heading) {
  const rule = element('div', { class: 'rule', hidden: '' });
  const tip = element('section', { class: 'tip', role: 'status' }); // A screen reader speaks each change.
  // The role makes a screen reader pass the arrow keys on.
  const label = `${heading}. Press the arrow keys for its values.`;
  filled(area, { tabindex: 0, role: 'application', 'aria-label': label }, [rule, tip]);
  let drawn;
  let current = 0;

  function show(index) {
    if (!drawn.stops.length) return;
    current = Math.max(0, Math.min(drawn.stops.length - 1, index));
    const { box } = drawn.stops[current];
    rule.hidden = false;
    for (const [side, pixels] of Object.entries(box)) rule.style[side] = pixels + 'px';
    tip.replaceChildren(...tipOf(drawn.view, drawn.stops[current], drawn.theme));
    // The tip stands on the side of the rule that has more room, and inside the plot.
    const beside = (start, size, room) => Math.max(0, Math.min(room - size, start > room / 2 ? start - size - 12 : start + 12));
    tip.style.left = (box.height ? beside(box.left + box.width / 2, tip.offsetWidth, area.clientWidth) : area.clientWidth - tip.offsetWidth) + 'px';
    tip.style.top = (box.width ? beside(box.top + box.height / 2, tip.offsetHeight, area.clientHeight) : box.top) + 'px';
  }

  function hide() {
    rule.hidden = true;
    tip.replaceChildren();
  }

  function point(event) {
    const edge = area.getBoundingClientRect();
    const distances = drawn.stops.map(({ box }) => Math.hypot(
      event.clientX - edge.left - box.left - box.width / 2,
      event.clientY - edge.top - box.top - box.height / 2));
    show(distances.reduce((nearest, distance, i) => distance < distances[nearest] ? i : nearest, 0));
  }

  area.addEventListener('pointermove', point);
  area.addEventListener('pointerdown', point);
  area.addEventListener('pointerleave', event => event.pointerType === 'mouse' && hide());
  area.addEventListener('focus', () => show(current));
  area.addEventListener('blur', hide);
  area.addEventListener('keydown', event => {
    if (event.key === 'Escape') hide();
    const leap = Math.ceil(drawn.stops.length / 10);
    const step = {
      ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1, PageUp: -leap, PageDown: leap, Home: -Infinity, End: Infinity,
    }[event.key];
    // With Alt or Command, an arrow is the browser's Back or Forward.
    if (step && !event.altKey && !event.metaKey && !event.ctrlKey) {
      event.preventDefault();
      show(current + step);
    }
  });

  return (view, stops, theme) => {
    drawn = { view, stops, theme };
    hide();
  };
}
