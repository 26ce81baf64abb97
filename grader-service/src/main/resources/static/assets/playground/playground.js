// Runs the form without leaving the page, and ties the result to the editor.
import {createEditor} from '../editor/code.js';
import {attachStepper} from './stepper.js';

const byId = id => document.getElementById(id);
const form = byId('program');
const texts = [...form.querySelectorAll('textarea, #call')];
const isExample = form.dataset.ran !== 'true';
let running = false;
let sourceThatRan = null;

/** The texts outlive a reload and a change of language, in this tab only. A browser may refuse to store them. */
function withMemory(use) {
  try {
    use(window.sessionStorage, form.dataset.memory);
  } catch (refused) {
    console.warn(refused);
  }
}

const remember = () => withMemory((memory, key) => memory.setItem(key, JSON.stringify(texts.map(field => field.value))));
const recall = () => withMemory((memory, key) => {
  JSON.parse(memory.getItem(key))?.forEach((text, index) => texts[index].value = text);
});

if (isExample) recall();
const editor = createEditor(byId('answer'), {onRun: () => form.requestSubmit()});

function showLine(line) {
  if (editor.text() !== sourceThatRan) return;
  editor.markLine(line);
  if (!line) return;
  const scroller = form.querySelector('.cm-scroller');
  const height = scroller.scrollHeight / sourceThatRan.split('\n').length;
  const top = (line - 1) * height;
  if (top < scroller.scrollTop || top + 2 * height > scroller.scrollTop + scroller.clientHeight) {
    scroller.scrollTop = top - scroller.clientHeight / 2;
  }
}

function attachResult() {
  const errors = [...document.querySelectorAll('#result .error[data-line]')].map(notice => {
    const error = {line: Number(notice.dataset.line), column: Number(notice.dataset.column), message: notice.dataset.message};
    notice.querySelector('a').addEventListener('click', event => {
      event.preventDefault();
      editor.goTo(error.line, error.column);
    });
    return error;
  });
  editor.showErrors(editor.text() === sourceThatRan ? errors : []);
  editor.markLine(null);
  if (byId('steps-json')) attachStepper(byId('steps'), showLine);
}

/** The result, or null when the server is out of reach or answers with another page. */
async function fetchResult() {
  const body = new URLSearchParams(new FormData(form));
  body.set('scripted', 'on');
  try {
    const response = await fetch(form.action, {method: 'POST', body, signal: AbortSignal.timeout(30_000)});
    return new DOMParser().parseFromString(await response.text(), 'text/html').getElementById('result');
  } catch {
    return null;
  }
}

async function run() {
  running = true;
  byId('result').setAttribute('aria-busy', true);
  const source = editor.text();
  const result = await fetchResult();
  running = false;
  byId('result').removeAttribute('aria-busy');
  byId('unreachable').hidden = result !== null;
  if (!result) return;
  if (byId('compiled')?.open) result.querySelector('#compiled')?.setAttribute('open', '');
  byId('result').replaceWith(result);
  sourceThatRan = source;
  attachResult();
  byId('announcement').textContent = byId('outcome').innerText.slice(0, 300);
  byId('outcome').scrollIntoView({block: 'nearest'});
}

form.addEventListener('input', remember);
form.addEventListener('submit', event => {
  event.preventDefault();
  if (!running) run();
});
byId('restore').addEventListener('click', () => {
  texts.forEach(field => field.value = field.defaultValue);
  byId('answer').dispatchEvent(new Event('input', {bubbles: true}));
});
byId('restore').hidden = !isExample;
byId('keys').hidden = false;
// The form was sent before this script was loaded, so the page lacks the steps.
if (byId('steps')) run();
