import { byId, setAttributes } from "../dom.js";

const STORED = "pagestore.theme";
/** A little over the 4.5 that WCAG asks of text, which leaves room for tinted grounds. */
const TEXT_CONTRAST = 5.6;
const GRAPHIC_CONTRAST = 3;

const root = document.documentElement;
const system = matchMedia("(prefers-color-scheme: dark)");
const accent = root.dataset.accent ?? "";

/**
 * Follows the system's theme until the visitor chooses the other one.
 *
 * @param {() => void} changed
 */
export function startTheme(changed) {
  const systemTheme = () => (system.matches ? "dark" : "light");
  let chosen = withStorage((storage) => storage.getItem(STORED));
  const show = () => {
    showTheme((chosen ?? systemTheme()) === "dark");
    changed();
  };
  system.addEventListener("change", show);
  byId("theme").addEventListener("click", () => {
    const other = isDark() ? "light" : "dark";
    chosen = other === systemTheme() ? null : other;
    withStorage((storage) =>
      chosen ? storage.setItem(STORED, other) : storage.removeItem(STORED),
    );
    show();
  });
  showLogo();
  show();
}

export function isDark() {
  return root.dataset.theme === "dark";
}

/**
 * A colour of theme.css, for what is drawn on a canvas.
 *
 * @param {string} name
 */
export function themeColor(name) {
  return getComputedStyle(root).getPropertyValue(`--${name}`).trim();
}

/**
 * @param {string} from a colour as #rrggbb
 * @param {string} to another
 * @param {number} share of the way, from 0 to 1
 */
export function mix(from, to, share) {
  const ends = channels(to);
  const mixed = channels(from).map((start, i) => Math.round(start + (ends[i] - start) * share));
  return `#${mixed.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}

/**
 * @param {string} one
 * @param {string} other
 */
export function contrast(one, other) {
  const [dark, light] = [luminance(one), luminance(other)].sort((a, b) => a - b);
  return (light + 0.05) / (dark + 0.05);
}

/** @param {boolean} dark */
function showTheme(dark) {
  root.dataset.theme = dark ? "dark" : "light";
  root.style.setProperty("--accent", legibleAccent(TEXT_CONTRAST));
  root.style.setProperty("--accent-fill", legibleAccent(GRAPHIC_CONTRAST + (dark ? 1 : 0)));
  setAttributes(byId("theme"), { "aria-pressed": dark });
}

/**
 * Any accent may be chosen, so it is darkened or lightened until it can be seen.
 *
 * @param {number} least contrast with a card
 */
function legibleAccent(least) {
  const surface = themeColor("surface");
  let color = accent;
  for (let step = 1; step <= 20 && contrast(color, surface) < least; step++) {
    color = mix(accent, isDark() ? "#ffffff" : "#000000", step / 20);
  }
  return color;
}

function showLogo() {
  const bars = contrast(accent, "#ffffff") < 2 ? "#172033" : "#ffffff";
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 26 26">
    <rect width="26" height="26" rx="7" fill="${accent}"/>
    <path d="M8 18v-4m5 4V8m5 10v-7" stroke="${bars}" stroke-width="3" stroke-linecap="round"/></svg>`;
  const address = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  byId("logo").setAttribute("src", address);
  byId("icon").setAttribute("href", address);
}

/** @param {string} color */
function channels(color) {
  return [1, 3, 5].map((start) => parseInt(color.slice(start, start + 2), 16));
}

/** @param {string} color */
function luminance(color) {
  const [red, green, blue] = channels(color)
    .map((channel) => channel / 255)
    .map((share) => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/**
 * A browser may forbid storage; the choice then lasts as long as the page.
 *
 * @template T
 * @param {(storage: Storage) => T} use
 */
function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    return null;
  }
}
