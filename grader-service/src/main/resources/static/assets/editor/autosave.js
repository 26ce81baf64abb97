// Keeps the server's draft equal to a text area. Until the server has a text, it is also on the shelf.
import {SignedOut} from './server.js';

const PAUSE_MILLIS = 800;
const RETRY_MILLIS = 4000;

function fingerprint(text) {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return `${text.length}:${hash}`;
}

/** Its state is one of saved, saving, offline, signed-out, refused and conflict. */
export class Autosave {
  state = 'saved';
  #form;
  #server;
  #shelf;
  #key;
  #onState;
  /** What the server is known to hold; null when that is not known. */
  #saved;
  /** Texts that were sent and not acknowledged. Finding one of them on the server is no conflict. */
  #sent = new Set();
  #rival = null;
  #timer = null;
  #turns = Promise.resolve();

  constructor(form, server, shelf, onState) {
    this.#form = form;
    this.#server = server;
    this.#shelf = shelf;
    this.#key = shelf.newKey();
    this.#onState = onState;
    // The student may have typed while the script was loading.
    this.#saved = form.dataset.unsaved === 'true' ? null : form.elements.answer.defaultValue.replace(/\r\n?/g, '\n');
  }

  get #text() {
    return this.#form.elements.answer.value;
  }

  get #edit() {
    const {revision, variant} = this.#form.elements;
    return {text: this.#text, revision: Number(revision.value), variant: Number(variant.value)};
  }

  get pending() {
    return this.#text !== this.#saved;
  }

  /** Takes over from a page that was left with its text unsaved. Returns whether the old entry may go. */
  resume(entry) {
    this.#form.elements.revision.value = entry.revision;
    this.#sent = new Set(entry.sent);
    this.#saved = null;
    return this.#shelf.put(this.#key, entry);
  }

  changed() {
    this.#shelve();
    if (this.state === 'saved' && this.pending) this.#enter('saving');
    // Not put off by further typing, which may never pause.
    this.#timer ??= setTimeout(() => this.flush(), PAUSE_MILLIS);
  }

  /** Saves now, after any save that is under way. It never rejects. */
  flush() {
    clearTimeout(this.#timer);
    this.#timer = null;
    this.#turns = this.#turns.then(() => this.#save());
    return this.#turns;
  }

  /** The page is going, so there is no waiting for a turn. */
  flushAtOnce() {
    if (this.pending) this.#save();
  }

  conflictWith(draft) {
    this.#rival = draft;
    this.#enter('conflict', draft.text);
  }

  /** Ends a conflict: what the text area now holds replaces the other text. */
  overrule() {
    this.#form.elements.revision.value = this.#rival.revision;
    this.#rival = null;
    this.#saved = null;
    this.#enter('saving');
    return this.flush();
  }

  async #save() {
    if (this.#rival) return;
    if (!this.pending) {
      this.#settle();
      return;
    }
    const edit = this.#edit;
    this.#saved = null;
    this.#sent.add(fingerprint(edit.text));
    this.#shelve();
    try {
      const url = `${this.#form.getAttribute('action')}/draft`;
      const {ok, json} = await this.#server.call('PUT', url, 'application/json', JSON.stringify(edit));
      if (ok) {
        this.#acknowledge(json.revision, edit.text);
        this.#settle();
      } else if (json.saved && this.#sent.has(fingerprint(json.saved.text))) {
        this.#acknowledge(json.saved.revision, json.saved.text);
        await this.#save();
      } else if (json.saved) {
        this.conflictWith(json.saved);
      } else {
        this.#enter('refused', json.detail);
      }
    } catch (error) {
      this.#enter(error instanceof SignedOut ? 'signed-out' : 'offline');
      this.#timer ??= setTimeout(() => this.flush(), RETRY_MILLIS);
    }
  }

  #acknowledge(revision, text) {
    this.#form.elements.revision.value = revision;
    this.#saved = text;
    this.#sent.clear();
  }

  #settle() {
    this.#shelve();
    if (this.pending || this.state !== 'saved') this.#enter(this.pending ? 'saving' : 'saved');
  }

  #shelve() {
    if (this.pending) this.#shelf.put(this.#key, {...this.#edit, sent: [...this.#sent]});
    else this.#shelf.remove(this.#key);
  }

  #enter(state, detail) {
    this.state = state;
    this.#onState(state, detail);
  }
}
