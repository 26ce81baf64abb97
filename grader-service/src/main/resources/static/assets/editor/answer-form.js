// The answer form. It works on the text area alone, so drafts are saved even where the editor cannot load.
import {Autosave} from './autosave.js';
import {showErrors, showFailure, words} from './remarks.js';
import {Server} from './server.js';
import {SetAside} from './set-aside.js';
import {Shelf} from './shelf.js';

const LONGEST_WAIT_MILLIS = 3000;
const NOTICES = ['offline', 'signed-out', 'refused', 'conflict'];

const byId = id => document.getElementById(id);
const form = byId('answer-form');
const {answer} = form.elements;
const path = form.getAttribute('action');
const rivalText = byId('conflict').querySelector('code');
const server = new Server(form);
const shelf = new Shelf(form.dataset.user, path);
const setAside = new SetAside(shelf, answer);
const autosave = new Autosave(form, server, shelf, showState);
let formIsSent = false;

function showState(state, detail) {
  const label = byId('save-state');
  label.dataset.state = NOTICES.includes(state) ? 'unsaved' : state;
  label.textContent = label.dataset[label.dataset.state];
  for (const id of NOTICES) byId(id).hidden = id !== state;
  if (state === 'refused') byId('refused').firstElementChild.textContent = detail;
  if (state === 'conflict') rivalText.textContent = detail;
}

/** The newest text that an earlier page could not save goes back in the editor; any others are shown under it. */
function recover() {
  const isOnServer = !autosave.pending;
  const loaded = answer.value;
  let mayRestore = !answer.readOnly && isOnServer;
  for (const entry of shelf.all()) {
    if (entry.text === loaded) {
      if (isOnServer) shelf.remove(entry.key);
    } else if (mayRestore && !entry.aside && entry.variant === Number(form.elements.variant.value)) {
      mayRestore = false;
      answer.value = entry.text;
      if (autosave.resume(entry)) shelf.remove(entry.key);
    } else {
      setAside.show(entry);
    }
  }
}

const flushOrGiveUp = () => Promise.race([autosave.flush(), new Promise(done => setTimeout(done, LONGEST_WAIT_MILLIS))]);

async function ask(url, type, body, onReply) {
  try {
    const {ok, json} = await server.call('POST', url, type, body);
    if (ok) onReply(json);
    else showFailure(json.detail);
  } catch {
    showFailure(words.failed);
  }
}

function checkSyntax() {
  const text = answer.value;
  autosave.flush();
  return ask(`${path}/syntax`, 'application/json', JSON.stringify({answer: text}), ({errors}) => {
    if (text === answer.value) showErrors(errors);
  });
}

function openFile() {
  const chooser = Object.assign(document.createElement('input'), {type: 'file', id: 'file', hidden: true});
  chooser.addEventListener('change', async () => {
    const [file] = chooser.files;
    if (file) await ask(`${form.dataset.editor}/file`, 'text/plain', file, ({text}) => setAside.replaceAnswer(text));
    chooser.value = '';
  });
  form.append(chooser);
  byId('open-file').addEventListener('click', () => chooser.click());
}

async function save() {
  await autosave.flush();
  if (autosave.state === 'saved') showState('saved');
}

/** A save that is under way changes the revision, which the form must carry. */
async function send(button) {
  await flushOrGiveUp();
  if (autosave.state === 'offline' || autosave.state === 'conflict') {
    showFailure(words.notSubmitted);
    return;
  }
  formIsSent = true;
  form.requestSubmit(button);
}

function onSubmit(event) {
  if (formIsSent) return;
  event.preventDefault();
  const intent = event.submitter.value;
  if (intent === 'SAVE') save();
  else if (intent === 'CHECK') checkSyntax();
  // A browser ignores a form that is sent again from within its own submit event.
  else setTimeout(() => send(event.submitter));
}

async function saveBeforeLink(click) {
  const link = click.target.closest('a[href]');
  const opensElsewhere = link?.target || click.ctrlKey || click.metaKey || click.shiftKey;
  if (!link || opensElsewhere || click.defaultPrevented || !autosave.pending) return;
  click.preventDefault();
  await flushOrGiveUp();
  location.assign(link.href);
}

function watch() {
  answer.addEventListener('input', () => {
    formIsSent = false;
    autosave.changed();
  });
  form.addEventListener('submit', onSubmit);
  byId('keep-mine').addEventListener('click', () => {
    setAside.add(rivalText.textContent);
    autosave.overrule();
  });
  byId('take-saved').addEventListener('click', () => {
    setAside.replaceAnswer(rivalText.textContent);
    autosave.overrule();
  });
  document.addEventListener('keydown', key => {
    if (key.key !== 's' || !(key.ctrlKey || key.metaKey)) return;
    key.preventDefault();
    save();
  });
  document.addEventListener('click', saveBeforeLink);
  for (const name of ['grader:flush', 'visibilitychange']) document.addEventListener(name, () => autosave.flush());
  for (const name of ['online', 'focus']) window.addEventListener(name, () => autosave.flush());
  window.addEventListener('pagehide', () => formIsSent || autosave.flushAtOnce());
  window.addEventListener('beforeunload', leaving => {
    if (!formIsSent && NOTICES.includes(autosave.state)) leaving.preventDefault();
  });
}

// Otherwise a reload would bring the old answer back over the draft.
const address = new URL(location.href);
if (address.searchParams.has('reuse')) {
  address.searchParams.delete('reuse');
  history.replaceState(null, '', address);
}

recover();
if (!answer.readOnly) {
  for (const control of form.querySelectorAll('[data-needs-script]')) control.hidden = false;
  if (byId('save')) byId('save').hidden = true;
  openFile();
  watch();
  if (!byId('conflict').hidden) autosave.conflictWith({text: rivalText.textContent, revision: form.elements.revision.value});
  if (autosave.pending) answer.dispatchEvent(new Event('input'));
}
