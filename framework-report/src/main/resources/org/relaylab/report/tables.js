// Keeps all columns that say what a row is in view, while the values scroll under them.
for (const table of document.querySelectorAll('.scroll table')) {
  const keys = table.tBodies[0].rows[0].querySelectorAll('th').length;
  const columns = Array.from({ length: keys }, (_, n) => [...table.rows].map(row => row.cells[n]));
  table.style.setProperty('--keys', keys);
  columns.flat().forEach(cell => cell.classList.add('pinned'));
  columns.at(-1).forEach(cell => cell.classList.add('last'));
  new ResizeObserver(() => {
    let left = 0;
    for (const cells of columns) {
      cells.forEach(cell => { cell.style.left = left + 'px'; });
      left += cells[0].getBoundingClientRect().width;
    }
  }).observe(table);
}
