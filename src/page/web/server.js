// Questions to the program. Addresses are relative, and so carry this run's token.

/** @import { Answers } from "./answers.js" */
import { isEnglish, say } from "./words.js";

const RETRY_MS = 1000;

/** Something to tell the user, in the page's language. */
export class Problem extends Error {}

/**
 * @template {keyof Answers} Question
 * @param {Question} question
 * @param {object} about
 * @param {AbortSignal} [signal]
 * @returns {Promise<Answers[Question]>}
 */
export async function ask(question, about, signal) {
  const body = JSON.stringify({ ask: question, english: isEnglish(), ...about });
  let status, text;
  try {
    const response = await fetch("ask", { method: "POST", body, signal });
    [status, text] = [response.status, await response.text()];
  } catch (error) {
    if (signal?.aborted) throw error;
  }
  // Another run on the same port refuses this one's token.
  const isLost = text === undefined || status === 403;
  document.documentElement.classList.toggle("stopped", isLost);
  if (text === undefined || isLost) throw new Problem(say("stopped"));
  // A refusal has a line in each language.
  if (status !== 200) throw new Problem(text.split("\n")[isEnglish() ? 1 : 0] ?? text);
  const answer = JSON.parse(text);
  if (answer?.problem) throw new Problem(answer.problem);
  return answer;
}

/** @param {number} milliseconds */
export function pause(milliseconds) {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/**
 * Runs `turn` again and again until the screen is left. The program ends when no page has a question waiting.
 * @param {AbortSignal} signal
 * @param {() => Promise<unknown>} turn
 */
export async function keepAsking(signal, turn = () => ask("wait", {}, signal)) {
  while (!signal.aborted) {
    try {
      await turn();
    } catch (error) {
      if (!signal.aborted && !(error instanceof Problem)) reportError(error);
      await pause(RETRY_MS);
    }
  }
}

/** Gives a signal at each call, and aborts the one before, so that a late answer never covers a newer one. */
export function latestOnly() {
  let controller = new AbortController();
  return () => {
    controller.abort();
    controller = new AbortController();
    return controller.signal;
  };
}

/**
 * For `catch`: hands a problem's words to `tell`, and lets a question that was given up go.
 * @param {(problem: string) => unknown} tell
 */
export function onProblem(tell) {
  return (/** @type {unknown} */ error) => {
    if (error instanceof Problem) tell(error.message);
    else if (!(error instanceof DOMException && error.name === "AbortError")) throw error;
  };
}

/** @param {string} path Of a book or of drawings. */
export function pdfAddress(path) {
  return `pdf?${encodeURIComponent(path)}`;
}
