// Counts down from the time that the server says is left. It never reloads the page, which may hold unsaved text.
const POLL_MILLIS = 10_000;
const TICK_MILLIS = 250;
const FLUSH_SECONDS = 5;
const URGENT_SECONDS = 5 * 60;
const WARNING_MINUTES = [1, 5, 15];

const timer = document.getElementById("timer");
const clock = document.getElementById("time-left");
const end = document.getElementById("exam-end");
const news = document.getElementById("timer-news");
const handIn = document.getElementById("timer-hand-in");
const words = timer.dataset;

// On the page's own stopwatch, which a wrong or changed system clock does not move.
let deadline = (performance.getEntriesByType("navigation")[0]?.responseStart ?? 0) + Number(words.millisLeft);
let handedIn = false;
let shownSeconds = null;
let lastPoll = 0;

function format(seconds) {
  const two = (number) => String(number).padStart(2, "0");
  const hours = Math.floor(seconds / 3600);
  return `${hours > 0 ? `${hours}:` : ""}${two(Math.floor(seconds / 60) % 60)}:${two(seconds % 60)}`;
}

function say(text) {
  if (news.textContent !== text) news.textContent = text;
}

function warn(before, seconds) {
  if (before !== null && WARNING_MINUTES.some((minutes) => before > minutes * 60 && seconds <= minutes * 60)) {
    say(words.warning.replace("%", Math.ceil(seconds / 60)));
  }
}

function tick() {
  const seconds = Math.max(0, Math.ceil((deadline - performance.now()) / 1000));
  if (seconds === 0) say(handedIn ? words.handedIn : words.timeUp);
  if (seconds === shownSeconds) return;
  if (seconds > 0) warn(shownSeconds, seconds);
  shownSeconds = seconds;
  clock.textContent = format(seconds);
  clock.hidden = false;
  handIn.hidden = seconds === 0;
  timer.classList.toggle("partial", seconds > 0 && seconds <= URGENT_SECONDS);
  timer.classList.toggle("wrong", seconds === 0);
  if (seconds > 0 && seconds <= FLUSH_SECONDS) document.dispatchEvent(new CustomEvent("grader:flush"));
}

function adopt(state, askedAt) {
  const reopened = shownSeconds === 0 && state.millisLeft > FLUSH_SECONDS * 1000;
  // Counted from the question rather than the reply, so that a slow network never makes the timer late.
  deadline = askedAt + state.millisLeft;
  handedIn = state.handedIn;
  if (state.millisLeft > 0 && (reopened || end.textContent !== state.end)) {
    say(words.moved.replace("%", state.end));
  }
  end.textContent = state.end;
  tick();
  // Text that was refused while the exam was over can now be saved.
  if (reopened) document.dispatchEvent(new CustomEvent("grader:flush"));
}

async function poll() {
  const askedAt = performance.now();
  lastPoll = askedAt;
  try {
    const reply = await fetch(words.source, {
      headers: { Accept: "application/json", "X-Requested-With": "XMLHttpRequest" },
      redirect: "error",
      signal: AbortSignal.timeout(POLL_MILLIS),
    });
    const state = reply.ok ? await reply.json() : null;
    if (state && askedAt === lastPoll) adopt(state, askedAt);
  } catch {
    // Offline or signed out: the count goes on from what the server last said.
  }
}

tick();
setInterval(tick, TICK_MILLIS);
setInterval(poll, POLL_MILLIS);
// The stopwatch may have stood still while the computer slept.
document.addEventListener("visibilitychange", () => document.hidden || poll());
window.addEventListener("online", poll);
window.addEventListener("pageshow", (event) => event.persisted && poll());
