// A CodeMirror editor in place of a text area. The page must include the fragment `editor/parts :: codeEditor`.
import {defaultKeymap, history, historyKeymap, indentLess, indentMore, insertNewlineKeepIndent} from '@codemirror/commands';
import {bracketMatching, syntaxHighlighting} from '@codemirror/language';
import {lintGutter, setDiagnostics} from '@codemirror/lint';
import {Compartment, EditorState, StateEffect, StateField} from '@codemirror/state';
import {Decoration, EditorView, highlightSpecialChars, keymap, lineNumbers} from '@codemirror/view';
import {classHighlighter} from '@lezer/highlight';
import {highlighting} from './languages.js';

const markLine = StateEffect.define();
const markedLine = StateField.define({
  create: () => Decoration.none,
  update(marks, change) {
    const effect = change.effects.find(each => each.is(markLine));
    if (!effect) return change.docChanged ? Decoration.none : marks;
    if (effect.value === null) return Decoration.none;
    return Decoration.set(Decoration.line({class: 'marked-line'}).range(effect.value));
  },
  provide: field => EditorView.decorations.from(field),
});

function indent(view) {
  if (view.state.readOnly) return false;
  if (!view.state.selection.main.empty) return indentMore(view);
  view.dispatch(view.state.replaceSelection('  '), {scrollIntoView: true, userEvent: 'input'});
  return true;
}

const lineAt = (doc, number) => doc.line(Math.max(1, Math.min(number, doc.lines)));

/** Underlines the word at the error's column, or else its whole line. */
function diagnostic(doc, {line, column, message}) {
  const at = lineAt(doc, line ?? 1);
  const offset = Math.min((column ?? 1) - 1, at.length);
  const length = column ? /^\s*(?:\w+|.?)/u.exec(at.text.slice(offset))[0].length : at.length;
  return {from: at.from + offset, to: at.from + offset + length, severity: 'error', message};
}

function accessibility(textarea) {
  const label = textarea.labels[0]?.textContent.trim() ?? textarea.getAttribute('aria-label') ?? '';
  const help = textarea.getAttribute('aria-describedby');
  return EditorView.contentAttributes.of({'aria-label': label, tabindex: '0', ...(help && {'aria-describedby': help})});
}

/**
 * Turns a `<textarea data-language=…>` into an editor: mips, ocaml, aps, lazy, pcf, expr, sign, vm or rules.
 *
 * The text area stays in its form, hidden. It always holds the text, and fires `input` when that changes. After setting
 * its value, fire `input` on it and the editor follows. Tab indents; Escape and then Tab leaves the editor.
 *
 * @param onRun called for Ctrl+Enter, or Cmd+Enter
 */
export function createEditor(textarea, {onRun} = {}) {
  const language = new Compartment();
  const view = new EditorView({
    doc: textarea.value,
    extensions: [
      EditorView.cspNonce.of(document.querySelector('script[type=importmap]').nonce),
      EditorState.readOnly.of(textarea.readOnly),
      accessibility(textarea),
      language.of(highlighting(textarea.dataset.language)),
      syntaxHighlighting(classHighlighter),
      lineNumbers(), lintGutter(), highlightSpecialChars(), bracketMatching(), history(), markedLine,
      keymap.of([
        {key: 'Mod-Enter', run: () => Boolean(onRun) && (onRun(), true)},
        {key: 'Enter', run: insertNewlineKeepIndent},
        {key: 'Tab', run: indent, shift: indentLess},
        ...defaultKeymap,
        ...historyKeymap,
      ]),
      EditorView.updateListener.of(update => {
        if (!update.docChanged) return;
        textarea.value = update.state.doc.toString();
        textarea.dispatchEvent(new Event('input', {bubbles: true}));
      }),
    ],
  });

  function setText(text) {
    if (text !== view.state.doc.toString()) view.dispatch({changes: {from: 0, to: view.state.doc.length, insert: text}});
  }

  // Before 6.43.15, CodeMirror's view puts the cursor behind a character that is typed as it scrolls, which scrambles
  // what follows. This has it read the cursor first.
  window.addEventListener('scroll', () => view.hasFocus && document.dispatchEvent(new Event('selectionchange')), true);

  const hadFocus = document.activeElement === textarea;
  textarea.after(view.dom);
  textarea.hidden = true;
  textarea.addEventListener('input', () => setText(textarea.value));
  textarea.labels[0]?.addEventListener('click', () => view.focus());
  if (hadFocus) {
    view.dispatch({selection: {anchor: textarea.selectionStart}});
    view.focus();
  }

  return {
    text: () => view.state.doc.toString(),
    setText,
    setLanguage: name => view.dispatch({effects: language.reconfigure(highlighting(name))}),
    /** Each error is {line, column, message}, counted from 1. An empty list clears them. */
    showErrors: errors => view.dispatch(setDiagnostics(view.state, errors.map(each => diagnostic(view.state.doc, each)))),
    /** Colours one line, such as the one being run; null for none. */
    markLine: line => view.dispatch({effects: markLine.of(line ? lineAt(view.state.doc, line).from : null)}),
    goTo(line, column) {
      view.dispatch({selection: {anchor: diagnostic(view.state.doc, {line, column}).from}, scrollIntoView: true});
      view.focus();
    },
  };
}
