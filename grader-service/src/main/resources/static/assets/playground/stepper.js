// Steps through a recorded run without asking the server. Each step lists the rows that it changes.

const KEYS = {ArrowLeft: 'back', ArrowRight: 'forward', Home: 'first', End: 'last'};

function stateAfter(steps, number) {
  const rows = new Map();
  for (const {changes} of steps.slice(0, number + 1)) {
    for (const cell of changes) rows.set(`${cell.area} ${cell.rank}`, cell);
  }
  return [...rows.values()].filter(cell => cell.value !== undefined).sort((one, other) => one.rank - other.rank);
}

function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

/** Takes over the section's controls. `onLine` is told the source line of each step that is shown. */
export function attachStepper(section, onLine) {
  const part = id => section.querySelector(`#${id}`);
  const steps = JSON.parse(part('steps-json').textContent);
  const last = steps.length - 1;

  function showControls(number) {
    const targets = {first: 0, back: Math.max(0, number - 1), forward: Math.min(last, number + 1), last};
    for (const [id, target] of Object.entries(targets)) {
      part(id).value = target;
      part(id).setAttribute('aria-disabled', target === number);
    }
    part('position').value = number;
  }

  function showState(number) {
    const cells = stateAfter(steps, number);
    const changed = new Set(number > 0 ? steps[number].changes : []);
    const row = cell => element('li', element('span', cell.name), element(changed.has(cell) ? 'mark' : 'span', cell.value));
    for (const area of section.querySelectorAll('.area')) {
      area.querySelector('ul').replaceChildren(...cells.filter(cell => cell.area === area.dataset.area).map(row));
    }
    part('step-output')?.replaceChildren(steps.slice(0, number + 1).map(step => step.printed).join(''));
  }

  function show(number) {
    const {line, text} = steps[number];
    showControls(number);
    showState(number);
    part('step-number').textContent = number;
    part('step-start').hidden = number > 0;
    part('step-redex')?.toggleAttribute('hidden', number === 0);
    part('step-place').hidden = !line;
    part('step-line').textContent = line ?? '';
    part('step-text').textContent = text;
    onLine(line ?? null);
  }

  for (const id of Object.values(KEYS)) {
    part(id).type = 'button';
    part(id).addEventListener('click', () => show(Number(part(id).value)));
  }
  part('slide').remove();
  part('position').addEventListener('input', event => show(event.target.valueAsNumber));
}

// The arrows step wherever they have no other work to do. Home and End scroll the page, except among the steps.
document.addEventListener('keydown', event => {
  if (!Object.hasOwn(KEYS, event.key) || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
  if (event.target.closest('input, textarea, select, .cm-editor, #compiled')) return;
  if (!event.key.startsWith('Arrow') && !event.target.closest('#steps')) return;
  const button = document.getElementById(KEYS[event.key]);
  if (!button) return;
  event.preventDefault();
  button.click();
});
