// What stands under the editor after a syntax check, or after a request that failed.
const area = document.getElementById('syntax');
const answer = document.getElementById('answer');

/** A message may quote the student, so it stays text. Terms are between backticks. */
function withTerms(message) {
  return message.split(/`([^`]+)`/).map((part, at) => {
    if (at % 2 === 0) return part;
    const term = document.createElement('code');
    term.textContent = part;
    return term;
  });
}

function notice(tone, ...content) {
  const paragraph = document.createElement('p');
  paragraph.className = `notice message ${tone}`;
  paragraph.append(...content);
  return paragraph;
}

function linkTo(error) {
  const link = document.createElement('a');
  link.href = '#answer';
  link.append(...withTerms(error.message));
  link.addEventListener('click', click => {
    click.preventDefault();
    answer.dispatchEvent(new CustomEvent('grader:goto', {detail: error}));
  });
  return link;
}

export const words = area.dataset;

export function showFailure(message) {
  area.replaceChildren(notice('wrong', ...withTerms(message)));
}

export function showErrors(errors) {
  const notices = errors.map(error => notice('wrong', linkTo(error)));
  area.replaceChildren(...(errors.length > 0 ? notices : [notice('', words.readable)]));
  answer.dispatchEvent(new CustomEvent('grader:errors', {detail: errors}));
}

// Errors stay in view while they are mended, but a text that has changed may no longer be readable.
answer.addEventListener('input', () => area.querySelector('.notice:not(.wrong)')?.remove());
