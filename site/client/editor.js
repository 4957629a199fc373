import { javascript } from '@codemirror/lang-javascript';
import { oneDark } from '@codemirror/theme-one-dark';
import { basicSetup, EditorView } from 'codemirror';

/** A pause in typing of this length runs the program again. */
const PAUSE_MS = 500;

/** Returns an element that holds an editor of one file, the running program, and any error of that. */
export function openEditor({ code, name, files, entry, height }, runnerUrl) {
  const box = Object.assign(document.createElement('div'), { className: 'live' });
  const problem = Object.assign(document.createElement('p'), { className: 'problem', role: 'alert' });
  let frame = document.createElement('iframe');
  let timer;

  /** Each run has a new frame, which takes the timers and listeners of the last one away. */
  function run() {
    const fresh = Object.assign(document.createElement('iframe'), { title: 'The running example', src: runnerUrl });
    fresh.style.height = `${height}px`;
    fresh.addEventListener('load', () =>
      fresh.contentWindow.runProgram(
        { ...files, [name]: editor.state.doc.toString() },
        entry,
        (text) => (problem.textContent = text),
      ),
    );
    problem.textContent = '';
    frame.replaceWith(fresh);
    frame = fresh;
  }

  const runSoon = EditorView.updateListener.of(({ docChanged }) => {
    if (!docChanged) return;
    clearTimeout(timer);
    timer = setTimeout(run, PAUSE_MS);
  });
  const language = javascript({ typescript: true, jsx: name.endsWith('x') });
  const editor = new EditorView({
    doc: code.trimEnd(),
    extensions: [basicSetup, language, oneDark, runSoon],
    parent: box,
  });
  box.append(frame, problem);
  run();
  return box;
}
