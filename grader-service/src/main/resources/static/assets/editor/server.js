// Requests from the answer form, which outlive the sign-in that the page was loaded with.
const PATIENCE_MILLIS = 15_000;
const LARGEST_KEEPALIVE = 60_000;

export class SignedOut extends Error {}

function send(url, {headers, ...options} = {}) {
  return fetch(url, {
    ...options,
    // The header keeps the server from leading here after the next sign-in.
    headers: {Accept: 'application/json', 'X-Requested-With': 'XMLHttpRequest', ...headers},
    redirect: 'manual',
    signal: AbortSignal.timeout(PATIENCE_MILLIS),
  });
}

const isJson = reply => /json/.test(reply.headers.get('Content-Type'));
const wantsSignIn = reply =>
  reply.type === 'opaqueredirect' || reply.status === 401 || (reply.status === 403 && !isJson(reply));

export class Server {
  #form;
  #signedOut = false;
  #adopting = null;

  constructor(form) {
    this.#form = form;
  }

  /** Gives {ok, json}. Throws SignedOut, or another error if the server is out of reach or failing. */
  async call(method, url, type, body) {
    const request = () => send(url, {
      method,
      body,
      headers: {'Content-Type': type, 'X-CSRF-TOKEN': this.#form.elements._csrf.value},
      // So that a save outlives the page. A file cannot be sent that way.
      keepalive: typeof body === 'string' && new Blob([body]).size < LARGEST_KEEPALIVE,
    });
    let reply = this.#signedOut ? null : await request();
    if (reply === null || wantsSignIn(reply)) {
      // Two of these at once would each have the server draw a token.
      this.#adopting ??= this.#adoptSignIn().finally(() => (this.#adopting = null));
      await this.#adopting;
      reply = await request();
    }
    if (reply.status >= 500 || !isJson(reply)) throw new Error(`Status ${reply.status}`);
    return {ok: reply.ok, json: await reply.json()};
  }

  async #adoptSignIn() {
    const reply = await send(`${this.#form.dataset.editor}/sign-in`);
    const signIn = wantsSignIn(reply) ? null : await reply.json();
    // Someone else may have signed in on this browser, and the text is not theirs.
    this.#signedOut = signIn?.username !== this.#form.dataset.user;
    if (this.#signedOut) throw new SignedOut();
    for (const field of document.getElementsByName('_csrf')) field.value = signIn.token;
  }
}
