// Texts that left the editor, or never reached the server. They stay in view until the student discards them.
export class SetAside {
  #shelf;
  #answer;

  constructor(shelf, answer) {
    this.#shelf = shelf;
    this.#answer = answer;
  }

  /** Puts a text in the editor, and sets aside the one that was there. */
  replaceAnswer(text) {
    if (text !== this.#answer.value) this.add(this.#answer.value);
    this.#answer.value = text;
    this.#answer.dispatchEvent(new Event('input', {bubbles: true}));
  }

  add(text) {
    if (text.trim() === '' || this.#shelf.all().some(entry => entry.aside && entry.text === text)) return;
    const key = this.#shelf.newKey();
    this.#shelf.put(key, {text, aside: true});
    this.show({key, text, aside: true});
  }

  show({key, text, aside}) {
    const box = document.getElementById('set-aside-text').content.firstElementChild.cloneNode(true);
    const discard = () => {
      this.#shelf.remove(key);
      box.remove();
    };
    box.open = !aside;
    box.querySelector('code').textContent = text;
    box.querySelector('.discard').addEventListener('click', discard);
    box.querySelector('.restore')?.addEventListener('click', () => {
      this.replaceAnswer(text);
      discard();
    });
    document.getElementById('set-aside').prepend(box);
  }
}
