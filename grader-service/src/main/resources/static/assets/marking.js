// Shortcuts and the running total of the marking page. A key works the control whose data-key it is.
const PREFERENCE = "marking-single-keys";
const form = document.querySelector("#marking");
const score = form.elements.score;
const ticks = [...form.querySelectorAll("[data-points]")];
const singleKeys = document.querySelector("#single-keys");
const isTextField = (element) => element.matches("textarea, input:not([type=checkbox])");

function showTotal() {
  const ticked = ticks.filter((tick) => tick.checked);
  const hundredths = ticked.reduce((sum, tick) => sum + Math.round(100 * tick.dataset.points), 0);
  score.placeholder = ticked.length > 0 ? (hundredths / 100).toLocaleString(document.documentElement.lang) : "";
  form.querySelector("output").value = score.value.trim() || score.placeholder || "–";
}

function giveZero() {
  ticks.forEach((tick) => (tick.checked = false));
  score.value = "0";
  showTotal();
}

function work(control) {
  control.focus();
  if (control === score) {
    score.select();
  } else if (isTextField(control)) {
    control.setSelectionRange(control.value.length, control.value.length);
  } else {
    control.click();
  }
}

// A French keyboard needs Shift for a digit, so those are known by their place.
const keyOf = (event) => /^Digit(\d)$/.exec(event.code)?.[1] ?? event.key.toLowerCase();

function actionFor(event) {
  const command = event.ctrlKey || event.metaKey;
  if (event.key === "Escape") {
    return () => event.target.blur();
  }
  if (command && event.key === "Enter") {
    return () => form.querySelector("[data-key=s]")?.click();
  }
  if (command || event.altKey || isTextField(event.target) || !singleKeys.checked) {
    return null;
  }
  const key = keyOf(event);
  const control = [...document.querySelectorAll("[data-key]")].find((each) => each.dataset.key === key);
  return key === "0" ? giveZero : control && (() => work(control));
}

document.addEventListener("keydown", (event) => {
  const action = event.isComposing ? null : actionFor(event);
  if (action) {
    event.preventDefault();
    // A key that is held down must not mark the answers that follow.
    if (!event.repeat) action();
  }
});

form.addEventListener("input", (event) => {
  if (ticks.includes(event.target) && event.target.checked && score.value === "0") score.value = "";
  showTotal();
});

showTotal();
document.querySelectorAll("#total, #shortcuts").forEach((part) => (part.hidden = false));
singleKeys.checked = localStorage.getItem(PREFERENCE) !== "off";
singleKeys.addEventListener("change", () => localStorage.setItem(PREFERENCE, singleKeys.checked ? "on" : "off"));
