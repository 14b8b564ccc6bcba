// What the browser remembers between runs. Where it may store nothing, the page works without.

/** @import { Entry } from "./answers.js" */

const MOST_RECENT = 6;

/** @param {string} key */
export function recall(key) {
  try {
    return JSON.parse(localStorage.getItem(key) ?? "null");
  } catch {
    return null;
  }
}

/**
 * @param {string} key
 * @param {unknown} value
 */
export function remember(key, value) {
  try {
    localStorage.setItem(key, JSON.stringify(value));
  } catch {
    // It is then asked again.
  }
}

/** @returns {Entry[]} */
export function recentFiles() {
  const files = recall("recent");
  return Array.isArray(files) ? files : [];
}

/** @param {Entry} file */
export function addRecent(file) {
  remember("recent", [file, ...recentFiles().filter((other) => other.path !== file.path)].slice(0, MOST_RECENT));
}
