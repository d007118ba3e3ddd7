/** @import { ManagedProcess } from "./child-process.js" */
import { readdirSync, readFileSync } from "node:fs";
import { runCommand } from "./child-process.js";

const MB = 1024 * 1024;
/** The unit of times in /proc. */
const TICK_MS = 10;

/** @param {string} name */
export function jdkProgram(name) {
  return process.env.JAVA_HOME ? `${process.env.JAVA_HOME}/bin/${name}` : name;
}

/** Reads the resource usage of a running Galley from /proc and jcmd. */
export class JvmProbe {
  /** @param {ManagedProcess} child */
  constructor({ pid }) {
    this.pid = String(pid);
    if (this.readProcFile("comm").trim() !== "java") throw new Error("the launcher must exec java");
  }

  /** @param {string} name */
  readProcFile(name) {
    return readFileSync(`/proc/${this.pid}/${name}`, "utf8");
  }

  /** @param {string} command */
  async jcmd(command) {
    return (await runCommand({ argv: [jdkProgram("jcmd"), this.pid, command] })).stdout;
  }

  residentMb() {
    return (numberIn(this.readProcFile("status"), /VmRSS:\s+(\d+)/) * 1024) / MB;
  }

  threads() {
    return numberIn(this.readProcFile("status"), /Threads:\s+(\d+)/);
  }

  openFiles() {
    return readdirSync(`/proc/${this.pid}/fd`).length;
  }

  cpuMs() {
    const [user, system] = this.readProcFile("stat").split(" ").slice(13);
    return (Number(user) + Number(system)) * TICK_MS;
  }

  /** A class histogram forces a full collection, and has the same format under every collector. */
  async liveHeapMb() {
    return numberIn(await this.jcmd("GC.class_histogram"), /^Total\s+\d+\s+(\d+)/m) / MB;
  }

  async maxHeapMb() {
    return numberIn(await this.jcmd("VM.flags"), /-XX:MaxHeapSize=(\d+)/) / MB;
  }
}

/** @param {string} text @param {RegExp} pattern */
function numberIn(text, pattern) {
  const found = pattern.exec(text);
  if (!found) throw new Error(`nothing like ${pattern} in: ${text.slice(0, 200)}`);
  return Number(found[1]);
}
