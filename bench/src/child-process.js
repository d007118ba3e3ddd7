/** @import { Command } from "./types.js" */
import { spawn } from "node:child_process";
import { accessSync, constants } from "node:fs";
import { delimiter, resolve } from "node:path";
import { TEMP_ROOT } from "./temp-files.js";
import { TIMEOUT_MS, withTimeout } from "./wait.js";

const STOP_GRACE_MS = 5000;
const MAX_LOG_CHARACTERS = 20_000;

/**
 * The user's Galley and Hugo variables are left out, because they could move a server off the
 * loopback interface or make it ask for a password.
 */
const INHERITED_ENV = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(GALLEY_(?!JAVA_OPTS)|HUGO_)/.test(name)),
);

/** @type {Set<ManagedProcess>} */
const running = new Set();
let shuttingDown = false;

process.prependListener("exit", () => {
  for (const child of running) child.signal("SIGKILL");
});

/** A child process in its own process group, so that stopping it also stops what it started. */
export class ManagedProcess {
  stdout = "";
  /** The most recent output on stdout and stderr together. */
  log = "";

  /** @param {Command} command */
  constructor({ argv: [program = "", ...args], cwd, env }) {
    if (shuttingDown) throw new Error("the run is ending");
    this.program = program;
    const child = spawn(program, args, {
      cwd,
      env: { ...INHERITED_ENV, TMPDIR: TEMP_ROOT, ...env },
      detached: true,
      stdio: ["ignore", "pipe", "pipe"],
    });
    this.pid = child.pid;
    running.add(this);
    child.stdout.setEncoding("utf8").on("data", (text) => {
      this.stdout += text;
      this.appendToLog(text);
    });
    child.stderr.setEncoding("utf8").on("data", (text) => this.appendToLog(text));
    child.on("error", ({ message }) => this.appendToLog(message));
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
  appendToLog(text) {
    this.log = (this.log + text).slice(-MAX_LOG_CHARACTERS);
  }

  /** @param {string} what */
  errorWithLog(what) {
    const lastLines = this.log.trimEnd().split("\n").slice(-8);
    return new Error([`${this.program} ${what}`, ...lastLines].join("\n"));
  }

  /** @param {NodeJS.Signals} name */
  signal(name) {
    try {
      if (this.pid) process.kill(-this.pid, name);
    } catch {
      // The process group has already exited.
    }
  }

  async stop() {
    if (!this.alive) return;
    this.signal("SIGTERM");
    await withTimeout(this.status, "its end", STOP_GRACE_MS).catch(() => this.signal("SIGKILL"));
  }
}

/**
 * Runs a command until it exits, and fails unless its exit status is accepted.
 * @param {Command} command
 * @param {number[]} [acceptedStatuses]
 */
export async function runCommand(command, acceptedStatuses = [0]) {
  const child = new ManagedProcess(command);
  try {
    const status = await withTimeout(child.status, `the end of ${child.program}`, 3 * TIMEOUT_MS);
    if (status === null || !acceptedStatuses.includes(status))
      throw child.errorWithLog(`ended with ${status}`);
    return child;
  } finally {
    await child.stop();
  }
}

export async function stopAllProcesses() {
  await Promise.all([...running].map((child) => child.stop()));
}

export function forbidNewProcesses() {
  shuttingDown = true;
}

/**
 * The path of the first of these programs that is installed.
 * @param {string[]} names
 */
export function findExecutable(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => resolve(folder, name))).find(isExecutable);
}

/** @param {string} file */
function isExecutable(file) {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/**
 * The first version number that a command prints, or undefined if its program is not installed.
 * @param {string[]} argv
 */
export async function versionOf(...argv) {
  if (!findExecutable(argv[0] ?? "")) return undefined;
  return /\d+(\.\d+)+/.exec((await runCommand({ argv })).log)?.[0] ?? "unknown";
}
