// Texts of one user and exercise that the server does not have. Each has a key of its own, so no tab overwrites another's.
export class Shelf {
  #prefix;

  constructor(user, path) {
    this.#prefix = `grader.draft ${JSON.stringify([user, path])} `;
  }

  newKey() {
    return this.#prefix + crypto.getRandomValues(new Uint32Array(2)).join('-');
  }

  /** Newest first, each with its key. */
  all() {
    const read = key => this.#tolerantly(() => [{...JSON.parse(localStorage.getItem(key)), key}]) ?? [];
    return (this.#tolerantly(() => Object.keys(localStorage)) ?? [])
      .filter(key => key.startsWith(this.#prefix))
      .flatMap(read)
      .filter(entry => typeof entry.text === 'string')
      .sort((one, other) => other.at - one.at);
  }

  /** Returns whether the browser took it. */
  put(key, entry) {
    return this.#tolerantly(() => {
      localStorage.setItem(key, JSON.stringify({...entry, at: Date.now()}));
      return true;
    }) ?? false;
  }

  remove(key) {
    this.#tolerantly(() => localStorage.removeItem(key));
  }

  /** Storage may be full or turned off, and saving to the server must go on without it. */
  #tolerantly(use) {
    try {
      return use();
    } catch {
      return undefined;
    }
  }
}
