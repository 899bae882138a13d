// Shows a chart's values at one stop, which the pointer, a finger or the arrow keys choose.

/** Returns a datum with the share of trials up to a rate. A distribution's data are equally likely, so it counts them. */
function shareUpTo({ data }, at) {
  return data.length ? [at, data.filter(([rate]) => rate <= at).length / data.length, ...data[0].slice(2)] : undefined;
}

/** Returns a heading, and a line for every shown curve's value at one argument. */
function valuesAt(view, at, theme) {
  const distribution = view.form === 'DISTRIBUTION';
  const head = view.form === 'DOTS'
    ? view.rows[at]
    : `${view.argument.name}: ${withUnit(numeral(at, distribution ? 4 : 7), view.argument)}`;
  const lines = view.curves.filter(curve => curve.isShown).flatMap(curve => {
    const datum = distribution ? shareUpTo(curve, at) : curve.data.find(([own]) => own === at);
    if (!datum) return [];
    const [, value, leftOut, low, high] = datum;
    const interval = low === null ? '' : ` [${numeral(low, 4)}, ${numeral(high, 4)}]`;
    const words = value === null ? 'no value' : withUnit(numeral(value, distribution ? 3 : 4) + interval, view.value);
    const line = element('div', {},
      element('span', { style: `border-color: ${curve.look[theme.name]}` }, shortened(curve.look.name, 40)),
      ' ',
      element('span', {}, words + (leftOut ? `, ${leftOut}` : '')));
    return curve.heading ? [element('i', {}, shortened(curve.heading, 80)), line] : [line];
  });
  return [element('b', {}, head), ...lines];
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
    const { at, box } = drawn.stops[current];
    rule.hidden = false;
    for (const [side, pixels] of Object.entries(box)) rule.style[side] = pixels + 'px';
    tip.replaceChildren(...valuesAt(drawn.view, at, drawn.theme));
    // The tip stands on the side of the rule that has more room, and inside the plot.
    const beside = (start, size, room) => Math.max(0, Math.min(room - size, start > room / 2 ? start - size - 12 : start + 12));
    tip.style.left = (box.width ? area.clientWidth - tip.offsetWidth : beside(box.left, tip.offsetWidth, area.clientWidth)) + 'px';
    tip.style.top = (box.width ? beside(box.top, tip.offsetHeight, area.clientHeight) : box.top) + 'px';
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
