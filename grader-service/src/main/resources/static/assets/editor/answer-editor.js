// Puts the editor in place of the answer's text area. Prose keeps the browser's own, which wraps and checks spelling.
import {createEditor} from './code.js';

const answer = document.getElementById('answer');

/** The faults that the feedback names, as long as the editor holds the lines that it is about. */
function faultsInFeedback() {
  const lines = [...document.querySelectorAll('#feedback .lines > li')];
  const graded = lines.map(line => line.querySelector('.line-text').textContent).join('\n');
  if (graded.trimEnd() !== answer.value.trimEnd() || document.getElementById('answered-program')) return [];
  return lines.flatMap((line, at) => [...line.querySelectorAll('.check:is(.wrong, .partial, .unreadable) .message')]
    .map(message => ({line: at + 1, message: message.textContent})));
}

if (answer.dataset.language !== 'prose') {
  const keys = document.getElementById('editor-keys');
  if (keys) {
    keys.hidden = false;
    answer.setAttribute('aria-describedby', keys.id);
  }
  const editor = createEditor(answer, {onRun: () => document.getElementById('check')?.click()});
  editor.showErrors(faultsInFeedback());
  answer.addEventListener('grader:errors', ({detail}) => editor.showErrors(detail));
  answer.addEventListener('grader:goto', ({detail}) => editor.goTo(detail.line, detail.column));
}
