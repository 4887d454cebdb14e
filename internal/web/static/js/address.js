// The page keeps its state after the # of its address, as in #view=step&pattern=aaab&step=3,
// so that a link or a reload brings the same example back.

export function all() {
  return new URLSearchParams(location.hash.slice(1));
}

/** @param {string} key */
export function get(key, fallback = "") {
  return all().get(key) ?? fallback;
}

/**
 * Changes some keys, without drawing the page again or adding to the browser's history.
 * @param {Record<string, string | number | null>} changes null removes a key
 */
export function set(changes) {
  const state = all();
  for (const [key, value] of Object.entries(changes)) {
    if (value === null) state.delete(key);
    else state.set(key, String(value));
  }
  history.replaceState(null, "", `#${state}`);
}
