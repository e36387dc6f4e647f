/** @import { Site } from "./protocol.js" */

/**
 * What the default export of a user's script returns.
 *
 * @template State
 * @typedef {object} OwnWidget
 * @property {(state: State) => void | Promise<void>} update
 * @property {() => void} [dispose]
 */

/**
 * Whether the application has a script for a widget. It wins over ours of the same name.
 *
 * @param {string} name
 * @param {Site} site
 */
export function hasOwnScript(name, site) {
  return Object.hasOwn(site.scripts, name);
}

/**
 * @template State
 * @param {string} name
 * @param {Site} site
 * @returns {Promise<(element: HTMLElement, tools: object) => OwnWidget<State>>}
 */
export async function ownScript(name, site) {
  const script = await import(new URL(site.scripts[name], import.meta.url).href);
  if (typeof script.default !== "function") {
    throw new TypeError(`The script ${name}.js must export a function as its default.`);
  }
  return script.default;
}
