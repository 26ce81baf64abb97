// Highlighting. A language is a list of patterns, tried in order, each with the style of what it matches.
import {StreamLanguage} from '@codemirror/language';

const words = (list, flags = '') => new RegExp(`^(?:${list.replaceAll(' ', '|')})(?![\\p{L}\\p{N}_'])`, `u${flags}`);

const STRING = [/^"(?:[^"\\]|\\.)*"?/, 'string'];
const CHARACTER = [/^'(?:[^'\\]|\\\w+|\\.)'/, 'string'];
const NUMBER = [/^(?:0x[\da-f]+|\d+(?:\.\d+)?)/i, 'number'];
const LABEL = [/^[\w.]+(?=\s*:(?![:=]))/, 'labelName'];
const HASH_COMMENT = [/^#.*/, 'comment'];
const ARROW = [/^(?:[-=]+>|<-|\|-|::?=|[→⇒⟶↦←⊢⇓⇝λ])/, 'operator'];
const NAME = [/^[\p{L}_][\p{L}\p{N}_']*/u, null];

const functional = (keywords, more = []) =>
  [STRING, [words(keywords), 'keyword'], [words('true false'), 'number'], ...more, NUMBER, ARROW, NAME];

const PATTERNS = {
  mips: [
    HASH_COMMENT, STRING, CHARACTER, [/^\$\w+/, 'typeName'], LABEL, [/^\.[a-z]\w*/i, 'operator'], NUMBER,
    [/^[a-z_][\w.]*/i, 'mnemonic'],
  ],
  vm: [HASH_COMMENT, LABEL, NUMBER, [/^[a-z_]\w*/i, 'mnemonic']],
  ocaml: functional(
    'and as assert begin do done downto else end exception for fun function functor if in include lazy let match mod '
      + 'module mutable of open rec sig struct then to try type val when while with',
    [CHARACTER, [/^(?:[A-Z]|'[a-z])[\w']*/, 'typeName']]),
  aps: functional(
    'CONST FUN REC VAR PROC ECHO SET IF WHILE CALL RETURN if and or var adr', [[words('int bool vec void'), 'typeName']]),
  lazy: functional('fun let rec in match with ifz'),
  pcf: functional('Fun Fix Let Rec In Ifz Then Else Ref fun fix let rec in ifz then else ref'),
  expr: functional('def val let in if then else'),
  sign: functional('def ifzero then else'),
  // Rules, derivations, traces, heaps and tables, which quote terms of any of the languages.
  rules: [
    [/^[-─_=]{3,}(?![-=]*>)/, 'operator'], [words('fun fix let rec in match with if ifz then else ref', 'i'), 'keyword'],
    [words('Pos Neg Zero Top Bot int bool'), 'typeName'], STRING, NUMBER, ARROW, NAME,
  ],
};
const ASSEMBLY = ['mips', 'vm'];

/** Comments between (* and *) nest, and span lines. */
function skipComment(stream, state) {
  while (state.depth > 0 && !stream.eol()) {
    if (stream.match('(*')) state.depth++;
    else if (stream.match('*)')) state.depth--;
    else stream.next();
  }
  return 'comment';
}

function token(name, stream, state) {
  if (stream.sol()) state.hasMnemonic = false;
  if (state.depth === 0 && name !== 'mips' && stream.match('(*')) state.depth = 1;
  if (state.depth > 0) return skipComment(stream, state);
  const found = PATTERNS[name].find(([pattern]) => stream.match(pattern));
  if (!found) {
    stream.next();
    return null;
  }
  if (found[1] !== 'mnemonic') return found[1];
  // Only the first word of an instruction is one; the others are labels.
  const style = state.hasMnemonic ? 'labelName' : 'keyword';
  state.hasMnemonic = true;
  return style;
}

/** The editor's extension for a language. An unknown one is left plain. */
export function highlighting(name) {
  if (!Object.hasOwn(PATTERNS, name)) return [];
  return StreamLanguage.define({
    name,
    startState: () => ({depth: 0, hasMnemonic: false}),
    token: (stream, state) => token(name, stream, state),
    languageData: {commentTokens: ASSEMBLY.includes(name) ? {line: '#'} : {block: {open: '(*', close: '*)'}}},
  });
}
