/** Only this folder holds the key, so plain JavaScript cannot call a constructor either. */
export const vouch = Symbol('vouch');

/** A string that is known to be safe for one kind of place. */
export abstract class SafeValue {
  readonly #value: string;

  /** Use a `sanitize…` or `trust…` function instead. */
  constructor(key: typeof vouch, value: string) {
    if (key !== vouch) throw new TypeError('A safe value can only be made by a sanitize… or trust… function.');
    this.#value = value;
    // Freezing also keeps Vue from wrapping it in a proxy, through which the private field cannot be read.
    Object.freeze(this);
  }

  /** The value as a plain string. */
  asString(): string {
    return this.#value;
  }

  /** Whether the other is the same kind of safe value, with the same string. */
  equals(other: unknown): boolean {
    return other instanceof SafeValue && other.constructor === this.constructor && other.#value === this.#value;
  }

  toString(): string {
    return this.#value;
  }

  /** Safety does not survive JSON: what is read back is a plain string. */
  toJSON(): string {
    return this.#value;
  }
}

export function requireString(value: unknown, caller: string): string {
  if (typeof value === 'string') return value;
  throw new TypeError(`${caller}() needs a string, but got ${value === null ? 'null' : typeof value}.`);
}
