// Numbers and labels as text, and elements that hold text. Nothing here reads text as markup.

const FONT_SIZE = 13;
const FONT_FAMILY = 'Arial, Helvetica, Liberation Sans, sans-serif';

const raised = exponent => [...String(exponent)].map(c => '⁻⁰¹²³⁴⁵⁶⁷⁸⁹'['-0123456789'.indexOf(c)]).join('');

function numeral(value, digits) {
  const [mantissa, exponent] = value.toExponential(digits - 1).split('e').map(Number);
  if (value === 0 || Math.abs(exponent) <= 4) return String(Number(value.toPrecision(digits))).replace('-', '−');
  return (mantissa === 1 ? '' : String(mantissa).replace('-', '−') + '×') + '10' + raised(exponent);
}

const gauge = document.createElement('canvas').getContext('2d');

function widthOf(text, weight = 400) {
  gauge.font = `${weight} ${FONT_SIZE}px ${FONT_FAMILY}`;
  return gauge.measureText(text).width;
}

/** Returns a text without its middle, if it is too wide. */
function fitted(text, width) {
  let longest = [...text].length;
  while (longest > 3 && widthOf(shortened(text, longest)) > width - 4) longest--;
  return shortened(text, longest);
}

function shortened(text, longest) {
  const letters = [...text];
  const half = Math.floor((longest - 1) / 2);
  return letters.length <= longest ? text : letters.slice(0, half).join('') + '…' + letters.slice(-half).join('');
}

function inTwoLines(text, longest) {
  const letters = [...shortened(text, 2 * longest)];
  const space = letters.lastIndexOf(' ', longest);
  const cut = space > 0 && letters.length - space <= longest ? space : longest;
  return letters.length <= longest ? text : letters.slice(0, cut).join('') + '\n' + letters.slice(cut).join('');
}

const withUnit = (text, { unit }) => unit ? `${text} ${unit}` : text;

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

const element = (tag, attributes, ...children) => filled(document.createElement(tag), attributes, children);

const svgElement = (tag, attributes, ...children) =>
  filled(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

function button(text, action, attributes = {}) {
  const node = element('button', { type: 'button', ...attributes }, text);
  node.addEventListener('click', action);
  return node;
}
