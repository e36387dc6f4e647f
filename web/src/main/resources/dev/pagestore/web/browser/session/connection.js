/** @import { Command, Update } from "../protocol.js" */
import { addressOf } from "./address.js";
import { knock } from "./sign-in.js";

const FIRST_RETRY_MS = 250;
const LAST_RETRY_MS = 4000;
const CONNECT_MS = 10_000;
const SIGNED_OUT = 4001;
/** A servlet container closes a socket with this code when its HTTP session ends. */
const SESSION_ENDED = 1008;
const TOO_BIG = 1009;
/** A server that is just starting may miss one socket, and answer the request after it. */
const BLOCKED_AFTER = 2;

/**
 * Why the server will not have this tab, so that trying again by itself would not help.
 *
 * @typedef {{reason: string, signedOut: boolean}} Refusal
 */

/**
 * @typedef {object} Listener
 * @property {() => void} opened
 * @property {(update: Update) => void} received
 * @property {(refusal?: Refusal) => void} closed
 */

/** A socket to the server, which comes back after it drops. */
export class Connection {
  #listener;
  /** @type {WebSocket | undefined} */
  #socket;
  #timer = 0;
  #retryMs = FIRST_RETRY_MS;
  #turnedAway = 0;

  /** @param {Listener} listener */
  constructor(listener) {
    this.#listener = listener;
    // A page that the browser keeps for its Back button must not keep its stores on the server.
    addEventListener("pagehide", () => this.#close());
    addEventListener("pageshow", (event) => event.persisted && this.reconnect());
  }

  get isOpen() {
    return this.#socket?.readyState === WebSocket.OPEN;
  }

  /** Whether requests reach the server, though sockets do not. */
  get isBlocked() {
    return this.#turnedAway >= BLOCKED_AFTER;
  }

  /** @param {Command} command */
  send(command) {
    this.#socket?.send(JSON.stringify(command));
  }

  /** Gives up on the present socket. */
  reconnect() {
    this.#close();
    this.#listener.closed();
    this.connect();
  }

  connect() {
    const visitor = new URLSearchParams({
      locale: navigator.language,
      zone: Intl.DateTimeFormat().resolvedOptions().timeZone,
    });
    const socket = new WebSocket(addressOf(`_pagestore/socket?${visitor}`).replace("http", "ws"));
    let wasOpen = false;
    this.#socket = socket;
    this.#timer = setTimeout(() => this.reconnect(), CONNECT_MS);
    socket.onopen = () => {
      wasOpen = true;
      this.#turnedAway = 0;
      clearTimeout(this.#timer);
      this.#listener.opened();
    };
    socket.onmessage = (message) => {
      this.#retryMs = FIRST_RETRY_MS;
      this.#listener.received(JSON.parse(message.data));
    };
    socket.onclose = async (event) => {
      this.#close();
      const refusal = wasOpen ? refusalOf(event) : await this.#refusalAtTheDoor();
      if (!this.#socket) {
        this.#listener.closed(refusal);
        if (!refusal) {
          this.#retryLater();
        }
      }
    };
  }

  /** @returns {Promise<Refusal | undefined>} */
  async #refusalAtTheDoor() {
    const server = await knock();
    this.#turnedAway = server === "there" ? this.#turnedAway + 1 : 0;
    return server === "signedOut"
      ? { reason: "You are no longer signed in.", signedOut: true }
      : undefined;
  }

  #retryLater() {
    // The spread keeps all tabs from coming back to a restarted server at once.
    this.#timer = setTimeout(() => this.connect(), this.#retryMs * (1 + Math.random()));
    this.#retryMs = Math.min(2 * this.#retryMs, LAST_RETRY_MS);
  }

  #close() {
    clearTimeout(this.#timer);
    if (this.#socket) {
      this.#socket.onopen = this.#socket.onmessage = this.#socket.onclose = null;
      this.#socket.close();
      this.#socket = undefined;
    }
  }
}

/**
 * @param {CloseEvent} event
 * @returns {Refusal | undefined}
 */
function refusalOf({ code, reason }) {
  if (code === SESSION_ENDED) {
    return { reason: "You have been signed out.", signedOut: true };
  }
  if (code === TOO_BIG) {
    return { reason: "That was more than the server takes in one message.", signedOut: false };
  }
  return code >= SIGNED_OUT ? { reason, signedOut: code === SIGNED_OUT } : undefined;
}
