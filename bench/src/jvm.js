/** @import { Child } from "./child.js" */
import { readdirSync, readFileSync } from "node:fs";
import { run } from "./child.js";

const MB = 1024 * 1024;
/** The unit of times in /proc. */
const TICK_MS = 10;

/** @param {string} name */
export function jdkProgram(name) {
  return process.env.JAVA_HOME ? `${process.env.JAVA_HOME}/bin/${name}` : name;
}

/** What Linux and jcmd say of a running Galley. */
export class Jvm {
  /** @param {Child} child */
  constructor({ pid }) {
    this.pid = String(pid);
    if (this.read("comm").trim() !== "java") throw new Error("the launcher must exec java");
  }

  /** @param {string} name */
  read(name) {
    return readFileSync(`/proc/${this.pid}/${name}`, "utf8");
  }

  /** @param {string} command */
  async ask(command) {
    return (await run({ argv: [jdkProgram("jcmd"), this.pid, command] })).stdout;
  }

  residentMb() {
    return (numberIn(this.read("status"), /VmRSS:\s+(\d+)/) * 1024) / MB;
  }

  threads() {
    return numberIn(this.read("status"), /Threads:\s+(\d+)/);
  }

  openFiles() {
    return readdirSync(`/proc/${this.pid}/fd`).length;
  }

  cpuMs() {
    const [user, system] = this.read("stat").split(" ").slice(13);
    return (Number(user) + Number(system)) * TICK_MS;
  }

  /** A histogram begins with a full collection, and reads the same under every collector. */
  async liveHeapMb() {
    return numberIn(await this.ask("GC.class_histogram"), /^Total\s+\d+\s+(\d+)/m) / MB;
  }

  async maxHeapMb() {
    return numberIn(await this.ask("VM.flags"), /-XX:MaxHeapSize=(\d+)/) / MB;
  }
}

/** @param {string} text @param {RegExp} pattern */
function numberIn(text, pattern) {
  const found = pattern.exec(text);
  if (!found) throw new Error(`nothing like ${pattern} in: ${text.slice(0, 200)}`);
  return Number(found[1]);
}
