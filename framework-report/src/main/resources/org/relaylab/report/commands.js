// Gives each command a button that copies it.

for (const command of document.querySelectorAll('code.command')) {
  const copy = button('Copy', async () => {
    try {
      await navigator.clipboard.writeText(command.textContent);
      copy.textContent = 'Copied';
    } catch {
      // A browser may deny the page the clipboard. The reader's own keys still copy what is selected.
      getSelection().selectAllChildren(command);
      copy.textContent = 'Now press Ctrl+C or ⌘C';
    }
  }, { class: 'copy', 'aria-description': command.textContent, 'aria-live': 'polite' });
  copy.addEventListener('blur', () => { copy.textContent = 'Copy'; });
  const line = element('span', { class: 'line' });
  command.replaceWith(line);
  line.append(command, copy);
}
