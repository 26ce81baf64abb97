// Typesets the formulas that the server has marked. One that KaTeX cannot read stays as its source.
const formulas = document.querySelectorAll('.math');

async function typeset() {
  const style = document.createElement('link');
  style.rel = 'stylesheet';
  style.href = new URL('../katex/katex.min.css', import.meta.url);
  document.head.append(style);
  const {default: katex} = await import('../katex/katex.mjs');
  for (const formula of formulas) {
    const tex = formula.textContent;
    const displayMode = formula.classList.contains('displayed');
    try {
      katex.render(tex, formula, {displayMode, strict: false, maxSize: 50});
    } catch (error) {
      formula.textContent = tex;
      formula.title = error.message;
    }
    if (displayMode) formula.tabIndex = 0; // A wide one scrolls.
  }
}

if (formulas.length > 0) typeset();
