// The browser's storage. Where that is refused or full, values last until the page is closed.

/** Pages on disk may share one storage, so all keys but these are given a prefix. */
const UNPREFIXED_KEYS = ["theme", "book"];

/** @param {string} key */
function storedKey(key) {
  return UNPREFIXED_KEYS.includes(key) ? key : `kmpquiz.${key}`;
}

class ForgivingStorage {
  /**
   * The values that the browser would not take.
   * @type {Map<string, string>}
   */
  unsaved = new Map();
  /** Whether the browser has ever refused, so that a view can warn of it. */
  isRefused = false;

  /** @param {string} key */
  get(key) {
    try {
      return this.unsaved.get(key) ?? localStorage.getItem(storedKey(key));
    } catch {
      this.isRefused = true;
      return null;
    }
  }

  /**
   * @param {string} key
   * @param {string} value
   */
  set(key, value) {
    try {
      localStorage.setItem(storedKey(key), value);
      this.unsaved.delete(key);
    } catch {
      this.isRefused = true;
      this.unsaved.set(key, value);
    }
  }

  /**
   * @template Value
   * @param {string} key
   * @param {Value} fallback
   * @returns {Value}
   */
  getJSON(key, fallback) {
    return JSON.parse(this.get(key) ?? "null") ?? fallback;
  }

  /**
   * @param {string} key
   * @param {object | null} value
   */
  setJSON(key, value) {
    this.set(key, JSON.stringify(value));
  }
}

export const storage = new ForgivingStorage();
