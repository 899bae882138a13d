// Brings each figure.chart to life, from the JSON inside it: its menus, its legend, saving and printing.

const PRINTED_WIDTH = 440;
const prefersDark = matchMedia('screen and (prefers-color-scheme: dark)');

const axesOf = panel => JSON.stringify([panel.form, panel.argument, panel.rows, panel.value, panel.shared]);

const canShare = (panel, other) => panel !== other && !panel.map && axesOf(panel) === axesOf(other);

/** Returns the menus that choose a panel and a second one for the same axes, and a function that gives the chosen. */
function panelMenus(panels, first, onChange) {
  // Without autocomplete="off", the browser's Back may restore a menu's choice, but not the chart.
  const menu = label => element('select', { 'aria-label': label, autocomplete: 'off' });
  const [main, second] = [menu('Panel'), menu('Second panel on the same axes')];
  const option = panel => new Option(panel.title, panels.indexOf(panel));
  const sample = kind => element('span', { class: `sample ${kind}` });
  const secondLabel = element('label', {}, sample('pale'), second);

  function offerSeconds(wanted) {
    const others = panels.filter(other => canShare(panels[main.value], other));
    second.replaceChildren(new Option('Compare with…', ''), ...others.map(option));
    second.value = others.includes(wanted) ? panels.indexOf(wanted) : '';
    secondLabel.hidden = !others.length;
  }

  main.append(...panels.map(option));
  main.value = first;
  // Two panels, such as those of two protocols, are there to be compared.
  offerSeconds(panels.length === 2 ? panels[1 - first] : undefined);
  main.addEventListener('change', () => offerSeconds(panels[second.value]));
  const node = element('div', { class: 'menus' }, element('label', {}, sample('thin'), main), secondLabel);
  node.addEventListener('change', onChange);
  return { node, chosen: () => [main, second].filter(one => one.value).map(one => panels[one.value]) };
}

function setUpChart(figure) {
  const { series, panels, first } = JSON.parse(figure.querySelector('script').textContent);
  const caption = figure.querySelector('figcaption');
  const heading = caption.textContent;
  const notes = [...figure.querySelectorAll('.note')].map(note => note.textContent);
  const area = figure.querySelector('.plot');
  const names = [...figure.querySelectorAll('.legend button')];
  const isShown = name => name.getAttribute('aria-pressed') === 'true';
  const menus = panelMenus(panels, first, draw);

  /** Returns the view of one panel or two. The first shown curve of each has the panel's title as its heading. */
  function viewOf(chosen) {
    const curves = chosen.flatMap((panel, layer) => {
      const leader = panel.curves.find(curve => isShown(names[curve.series]));
      return panel.curves.filter(curve => !layer || !curve.overlay).map(curve => ({
        ...curve,
        look: series[curve.series],
        key: names[curve.series].querySelector('.key'),
        isShown: isShown(names[curve.series]),
        heading: curve === leader ? panel.title : '',
        title: chosen.length > 1 ? panel.title : '',
        pale: layer > 0,
        offset: chosen.length === 1 ? curve.offset : curve.offset + (layer - 0.5) / (2 * panel.curves.length + 2),
      }));
    });
    const [main] = chosen;
    const whyEmpty = chosen.every(panel => panel.whyEmpty) ? main.whyEmpty : '';
    return { ...main, axes: chosen.length > 1 ? main.shared : main.axes, curves, whyEmpty };
  }

  if (panels.length > 1) caption.after(menus.node);
  else if (panels[0].title) caption.after(element('p', { class: 'aside' }, panels[0].title));
  const saved = () => figureOf(viewOf(menus.chosen()), heading, notes, SAVED_WIDTH);
  figure.append(element('p', { class: 'actions' },
    button('Save SVG', () => save(figure.dataset.file + '.svg', svgAddress(saved()))),
    button('Save PNG', async () => save(figure.dataset.file + '.png', await pngAddress(saved())))));

  area.style.minHeight = heightOf(panels[first]) + 'px';
  area.append(pageOf(0, 0, []));
  const updateReadout = addReadout(area, heading);
  const size = () => `${area.clientWidth} ${area.clientHeight}`;
  let drawnSize;

  function draw() {
    if (!area.clientWidth) return; // It is hidden while the page is printed.
    const view = viewOf(menus.chosen());
    const theme = prefersDark.matches ? DARK : LIGHT;
    area.style.minHeight = heightOf(view) + 'px';
    drawnSize = size();
    const { svg, stops } = plot(view, area.clientWidth, area.clientHeight, theme);
    area.firstChild.replaceWith(svg);
    updateReadout(view, stops, theme);
  }

  for (const name of names) {
    name.addEventListener('click', () => {
      name.setAttribute('aria-pressed', String(!isShown(name)));
      draw();
    });
  }
  draw();
  new ResizeObserver(() => size() !== drawnSize && draw()).observe(area);
  prefersDark.addEventListener('change', draw);

  // Paper has no menus, so it gets a figure for every panel. Two that are compared stay together.
  onPrint(figure, () => {
    const chosen = menus.chosen();
    return panels
      .filter(panel => panel !== chosen[1])
      .map(panel => figureOf(viewOf(panel === chosen[0] ? chosen : [panel]), heading, notes, PRINTED_WIDTH));
  });
}

document.querySelectorAll('figure.chart').forEach(setUpChart);
