/** @import { Command } from "./types.js" */
import { spawn } from "node:child_process";
import { accessSync, constants } from "node:fs";
import { delimiter, resolve } from "node:path";
import { SCRATCH } from "./scratch.js";
import { LIMIT_MS, within } from "./wait.js";

const GRACE_MS = 5000;
const KEPT_CHARACTERS = 20_000;

/** The user's own settings could move a server off loopback, or put a password before it. */
const INHERITED = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(GALLEY_(?!JAVA_OPTS)|HUGO_)/.test(name)),
);

/** @type {Set<Child>} */
const running = new Set();
let closed = false;

process.prependListener("exit", () => {
  for (const child of running) child.signal("SIGKILL");
});

/** A program in a process group of its own, so that what it starts is stopped with it. */
export class Child {
  stdout = "";
  /** The end of both streams. */
  log = "";

  /** @param {Command} command */
  constructor({ argv: [program = "", ...args], cwd, env }) {
    if (closed) throw new Error("the run is ending");
    this.program = program;
    const child = spawn(program, args, {
      cwd,
      env: { ...INHERITED, TMPDIR: SCRATCH, ...env },
      detached: true,
      stdio: ["ignore", "pipe", "pipe"],
    });
    this.pid = child.pid;
    running.add(this);
    child.stdout.setEncoding("utf8").on("data", (text) => {
      this.stdout += text;
      this.note(text);
    });
    child.stderr.setEncoding("utf8").on("data", (text) => this.note(text));
    child.on("error", ({ message }) => this.note(message));
    child.on("exit", () => this.signal("SIGKILL"));
    /** @type {Promise<number | null>} */
    this.status = new Promise((ended) => {
      child.on("close", (status) => {
        running.delete(this);
        ended(status);
      });
    });
  }

  get alive() {
    return running.has(this);
  }

  /** @param {string} text */
  note(text) {
    this.log = (this.log + text).slice(-KEPT_CHARACTERS);
  }

  /** @param {string} what */
  failure(what) {
    const lastLines = this.log.trimEnd().split("\n").slice(-8);
    return new Error([`${this.program} ${what}`, ...lastLines].join("\n"));
  }

  /** @param {NodeJS.Signals} name */
  signal(name) {
    try {
      if (this.pid) process.kill(-this.pid, name);
    } catch {
      // The whole group has ended.
    }
  }

  async stop() {
    if (!this.alive) return;
    this.signal("SIGTERM");
    await within(this.status, "its end", GRACE_MS).catch(() => this.signal("SIGKILL"));
  }
}

/**
 * Runs a program to its end.
 * @param {Command} command
 * @param {number[]} [accepted] statuses
 */
export async function run(command, accepted = [0]) {
  const child = new Child(command);
  try {
    const status = await within(child.status, `the end of ${child.program}`, 3 * LIMIT_MS);
    if (status === null || !accepted.includes(status)) throw child.failure(`ended with ${status}`);
    return child;
  } finally {
    await child.stop();
  }
}

export async function stopChildren() {
  await Promise.all([...running].map((child) => child.stop()));
}

export function refuseChildren() {
  closed = true;
}

/**
 * The first of these programs that is installed.
 * @param {string[]} names
 */
export function installed(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => resolve(folder, name))).find(canRun);
}

/** @param {string} file */
function canRun(file) {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/**
 * The first version number that a command prints, if it is installed.
 * @param {string[]} argv
 */
export async function versionOf(...argv) {
  if (!installed(argv[0] ?? "")) return undefined;
  return /\d+(\.\d+)+/.exec((await run({ argv })).log)?.[0] ?? "unknown";
}
