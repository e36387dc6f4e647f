/** Where the dashboard is. It is relative in the page, so it holds behind any proxy's prefix. */
export const BASE = new URL(document.documentElement.dataset.base ?? "./", location.href);

/** The address bar's text after the base. */
export function currentLink() {
  return location.pathname.slice(BASE.pathname.length) + location.search + location.hash;
}

/**
 * Joined as text, so that no link can leave the dashboard.
 *
 * @param {string} link
 */
export function addressOf(link) {
  return new URL(BASE.href + link).href;
}

/**
 * @param {string} link
 * @param {boolean} isStep whether the visitor went there, so that Back should return
 */
export function showLink(link, isStep) {
  const address = addressOf(link);
  if (address !== location.href) {
    history[isStep ? "pushState" : "replaceState"](null, "", address);
  }
}

/**
 * With its question mark, a link also resets the filters that it leaves out.
 *
 * @param {string} link
 */
export function withQuery(link) {
  return /[?#]/.test(link) ? link : `${link}?`;
}
