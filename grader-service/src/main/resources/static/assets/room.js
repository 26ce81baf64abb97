// Keeps the live view of an exam fresh, without moving the reader's place in the page.
const PERIOD_MILLIS = 10_000;

const follows = document.getElementById("room-follows");
const stale = document.getElementById("room-stale");

async function refresh() {
  if (!follows.checked || document.hidden) return;
  try {
    const reply = await fetch(location.href, {
      headers: { "X-Requested-With": "XMLHttpRequest" },
      redirect: "error",
      signal: AbortSignal.timeout(PERIOD_MILLIS),
    });
    if (!reply.ok) throw new Error(`Status ${reply.status}`);
    const fresh = new DOMParser().parseFromString(await reply.text(), "text/html");
    const focused = document.activeElement.id;
    for (const part of document.querySelectorAll("[data-live]")) {
      part.replaceChildren(...fresh.getElementById(part.id).childNodes);
    }
    document.getElementById(focused)?.focus({ preventScroll: true });
    stale.hidden = true;
  } catch {
    stale.hidden = false;
  }
}

document.getElementById("room-control").hidden = false;
setInterval(refresh, PERIOD_MILLIS);
document.addEventListener("visibilitychange", refresh);
follows.addEventListener("change", refresh);
