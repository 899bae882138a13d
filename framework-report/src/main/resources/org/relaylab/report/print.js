// Puts on paper what the screen shows only after a click or a scroll.

/** With more, a table would be wider than an upright page. */
const MOST_PRINTED_COLUMNS = 7;

/** While the page is printed, the elements that a function makes stand in place of the original. */
function onPrint(original, standIns) {
  const holder = element('div', { class: 'printed' });
  addEventListener('beforeprint', () => {
    holder.replaceChildren(...standIns());
    original.after(holder);
  });
  addEventListener('afterprint', () => holder.remove());
}

/** Cuts a table into pieces of about one width. Each repeats the columns that say what a row is. */
function piecesOf(table) {
  const keys = table.tBodies[0].rows[0].querySelectorAll('th').length;
  const columns = table.rows[0].cells.length - keys;
  const count = Math.ceil(columns / Math.max(2, MOST_PRINTED_COLUMNS - keys));
  return Array.from({ length: count }, (_, n) => {
    const isKept = (cell, i) => i < keys || Math.floor((i - keys) * count / columns) === n;
    const copy = row => element('tr', {}, ...[...row.cells].filter(isKept).map(cell => cell.cloneNode(true)));
    return element('table', {}, ...[...table.children].map(part => element(part.localName, {}, ...[...part.rows].map(copy))));
  });
}

for (const box of document.querySelectorAll('.scroll')) onPrint(box, () => piecesOf(box.querySelector('table')));

addEventListener('beforeprint', () => {
  for (const details of document.querySelectorAll('details:not([open])')) {
    details.open = true;
    addEventListener('afterprint', () => { details.open = false; }, { once: true });
  }
});
