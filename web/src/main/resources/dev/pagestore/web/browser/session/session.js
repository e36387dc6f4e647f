/** @import { Command, Update } from "../protocol.js" */
/** @import { Refusal } from "./connection.js" */
import { currentLink, showLink, withQuery } from "./address.js";
import { Connection } from "./connection.js";
import { Outbox } from "./outbox.js";
import { renewSignIn } from "./sign-in.js";
import { View } from "./view.js";
import { Watchdog } from "./watchdog.js";

/** What the visitor can go Back from. */
const STEPS = new Set([
  "open",
  "set",
  "type",
  "pick",
  "section",
  "reset",
  "undo",
  "redo",
  "action",
]);

/** This tab's talk with the server. It outlives any one socket, and any one server. */
export class Session {
  view = new View();
  /** @type {"fine" | "stalled" | "offline" | Refusal} */
  health = "fine";
  /** Whether an action or an undo went down with a socket, since the visitor last did anything. */
  lostCommand = false;
  isInspecting = false;

  #changed;
  #outbox = new Outbox();
  #hasStepped = false;
  #connection = new Connection({
    opened: () => this.#greet(),
    received: (update) => this.#receive(update),
    closed: (refusal) => this.#lose(refusal),
  });
  #watchdog = new Watchdog({
    quiet: () => this.send({ do: "ping" }),
    // An action may take as long as it likes, and a new socket would lose its outcome.
    dead: () => this.runningAction === undefined && this.reconnect(),
    stalled: () => {
      this.health = "stalled";
      this.#changed();
    },
  });

  /** @param {() => void} changed */
  constructor(changed) {
    this.#changed = changed;
  }

  start() {
    addEventListener("popstate", () => {
      this.send({ do: "open", link: withQuery(currentLink()) }, false);
    });
    this.#connection.connect();
  }

  reconnect() {
    this.#connection.reconnect();
  }

  /** The commands that have no answer yet. */
  get pending() {
    return this.#outbox.commands;
  }

  /** The name of the action that the server is at, which all later commands wait for. */
  get runningAction() {
    const [first] = this.pending;
    return first?.do === "action" ? first.name : undefined;
  }

  get isBlocked() {
    return this.#connection.isBlocked;
  }

  /** Whether an answer or a load is due. */
  isBusy() {
    const { site, charts, filters } = this.view;
    return (
      typeof this.health === "string" &&
      (!site ||
        this.health === "offline" ||
        this.pending.some((command) => command.do !== "ping") ||
        [...charts.values()].some((chart) => chart.status === "LOADING") ||
        [...filters.values()].some((filter) => filter.loading))
    );
  }

  /**
   * Sends a command, or keeps it until there is a server.
   *
   * @param {Command} command
   * @returns {Promise<boolean>} whether it was answered, once the view reflects it
   */
  send(command, isStep = STEPS.has(command.do)) {
    return new Promise((settle) => {
      const letter = { command, isStep, isGreeting: false, settle };
      this.lostCommand &&= !isStep;
      if (this.#connection.isOpen) {
        this.#outbox.add(letter);
        this.#connection.send(command);
        this.#watchdog.sent();
        if (command.do !== "ping" && command.do !== "reload") {
          renewSignIn();
        }
      } else {
        this.#outbox.hold(letter);
      }
      this.#changed();
    });
  }

  /** @param {boolean} on */
  inspect(on) {
    this.isInspecting = on;
    this.send({ do: "inspect", on });
  }

  #greet() {
    const { link, kept, data } = this.view;
    /** @type {Command[]} */
    const greetings = [
      link === undefined
        ? { do: "open", link: currentLink() }
        : { do: "open", link: withQuery(link), kept: Object.fromEntries(kept) },
    ];
    for (const [key, table] of data) {
      if (table?.widget === "table") {
        const { sort = null, descending = false, search = "", offset = 0 } = table;
        greetings.push({ do: "table", key, sort, descending, search, offset });
      }
    }
    if (this.isInspecting) {
      greetings.push({ do: "inspect", on: true });
    }
    this.#outbox.restart(greetings);
    this.pending.forEach((command) => this.#connection.send(command));
    this.#watchdog.sent();
  }

  /** @param {Update} update */
  #receive({ ack, ...update }) {
    this.view.apply(update);
    const answered = ack === undefined ? [] : this.#outbox.acknowledge(ack);
    if (answered.length > 0 || this.pending.length === 0) {
      this.health = "fine";
      this.#watchdog.heard(this.pending.length > 0);
    }
    this.#hasStepped ||= answered.some((letter) => letter.isStep);
    // An earlier answer must not overwrite the address that Back has just gone to.
    if (this.view.link !== undefined && !this.pending.some((command) => command.do === "open")) {
      showLink(this.view.link, this.#hasStepped);
      this.#hasStepped = false;
    }
    this.#changed();
  }

  /** @param {Refusal} [refusal] */
  #lose(refusal) {
    this.#watchdog.stop();
    this.health = refusal ?? "offline";
    // What was refused would only be refused again.
    const lost = this.#outbox.abandon(refusal !== undefined);
    this.lostCommand ||= lost.some((command) => ["action", "undo", "redo"].includes(command.do));
    this.#changed();
  }
}
