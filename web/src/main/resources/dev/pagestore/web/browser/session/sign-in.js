// The visitor's HTTP session, which sees nothing of what passes through the socket.

import { addressOf } from "./address.js";

const ANSWER_MS = 10_000;
const RENEW_MS = 30_000;

let renewedAt = Date.now();

/** Keeps the session from timing out under a visitor who is at work. */
export function renewSignIn() {
  if (Math.abs(Date.now() - renewedAt) >= RENEW_MS) {
    renewedAt = Date.now();
    ask();
  }
}

/** A script is not told why a socket did not open, so this asks over HTTP. */
export async function knock() {
  const answer = await ask();
  if (answer?.type === "opaqueredirect" || [401, 403].includes(answer?.status ?? 0)) {
    return "signedOut";
  }
  return answer?.ok ? "there" : "away";
}

function ask() {
  return fetch(addressOf("_pagestore/alive"), {
    // Without it, a login form would take this for the page to come back to.
    headers: { "X-Requested-With": "XMLHttpRequest" },
    redirect: "manual",
    cache: "no-store",
    signal: AbortSignal.timeout(ANSWER_MS),
  }).catch(() => undefined);
}
