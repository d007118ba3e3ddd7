// Runs a page's JavaScript blocks in one global scope. DriverSession.java describes the protocol.
// The inspector evaluates them as a console does, so a block may use `await` and declare a name again.

const fs = require("node:fs");
const inspector = require("node:inspector");
const { createRequire } = require("node:module");
const path = require("node:path");
const util = require("node:util");

if (!process.env.GALLEY_CONTROL) {
  // A block has taken `process.argv[1]` for its own file, as `cluster.fork()` does.
  console.error("Error: a block has no file that a worker could run. Write the worker's code to a file with save=.");
  process.exit(1);
}
const control = Number(process.env.GALLEY_CONTROL);
delete process.env.GALLEY_CONTROL;
const write = process.stdout.write.bind(process.stdout);
for (const stream of [process.stdout, process.stderr]) {
  stream._handle?.setBlocking?.(true);
}

const session = new inspector.Session();
session.connect();
const post = util.promisify(session.post.bind(session));

// The loader is written beside the inputs and saved files, so that relative imports resolve from that folder.
const loader = path.resolve(".galley-import.cjs");
globalThis.require = createRequire(loader);
globalThis.module = globalThis.require.main = { exports: {} };
globalThis.__dirname = process.cwd();
globalThis.__galleyImport = (name) => {
  fs.writeFileSync(loader, "module.exports = (name) => import(name);");
  return globalThis.require(loader)(name);
};

/** Blocks the event loop, so that nothing prints between two blocks. */
function readLine() {
  const bytes = [];
  const byte = Buffer.alloc(1);
  while (fs.readSync(control, byte) === 1) {
    if (byte[0] === 10) return Buffer.from(bytes).toString();
    bytes.push(byte[0]);
  }
  process.exit();
}

/** A script cannot have import declarations. Each becomes a `const` that takes up the same number of lines. */
function withoutImports(source) {
  const declaration = /^import\s+(?:([\w$\s{},*]+?)\s*from\s*)?(["'][^"'\n]+["'])/gm;
  return source
    .replace(declaration, (all, names = "", from) => {
      const load = `await __galleyImport(${from})`;
      const [, first, whole, listed] = /^([\w$]+)?[\s,]*(?:\*\s*as\s+([\w$]+)|\{([^}]*)\})?/.exec(names);
      const bindings = [first && `{default: ${first}}`, whole, listed && `{${listed.replace(/\s+as\s+/g, ": ")}}`];
      const parts = bindings.filter(Boolean).map((binding) => `${binding} = ${load}`);
      const code = parts.length ? `const ${parts.join(", ")};` : `${load};`;
      return code.replace(/\n/g, " ") + all.replace(/[^\n]/g, "");
    })
    .replace(/\bawait import\(/g, "await __galleyImport(");
}

const AsyncFunction = (async () => {}).constructor;

function compiles(code) {
  try {
    return Boolean(AsyncFunction(code));
  } catch {
    return false;
  }
}

/**
 * The position of the expression with which a block ends, or -1 if the block ends with an assignment, a semicolon or
 * another kind of statement. Node has no public parser, so each question about the syntax is a piece of code that
 * compiles only if the answer is yes.
 */
function finalExpressionStart(source) {
  const endsWithExpression = (code) => compiles(`${code}\n, 0`);
  if (!compiles(source) || !endsWithExpression(source) || /^\s*(["'])use strict\1\s*$/.test(source)) return -1;
  // No statement starts after a comma, which spares the compiler every line of a long list.
  const boundaries = source.matchAll(/(?:^|[;}]|\n(?<!\n[^/\n]*,\n))\s*/g);
  const candidates = Array.from(boundaries, (match) => match.index + match[0].length);
  const start = candidates.reverse().find((at) => {
    const [before, rest] = [source.slice(0, at), source.slice(at)];
    // A declaration cannot be the body of a loop, and its second line would not compile after a line comment.
    const canStartStatement = () => compiles(`${before} const [\n] = []`);
    const continuesLineAbove = () => /^(?!\+\+|--)[([`/+-]/.test(rest) && compiles(`${before}.property`);
    return endsWithExpression(rest) && canStartStatement() && !continuesLineAbove();
  });
  return start !== undefined && compiles(`(0 + ${source.slice(start)}\n)`) ? start : -1;
}

/** Passes the block's final expression to `showValue`, and keeps every line where it is. */
function withValueShown(source) {
  const start = finalExpressionStart(source);
  return start < 0 ? source : `${source.slice(0, start)};__galleyShow((${source.slice(start)}\n))`;
}

/** A promise is shown once it has its result, unless the result is undefined, as after a final `main()`. */
function showValue(value) {
  const print = () => write(`${util.inspect(value)}\n`);
  if (util.types.isPromise(value)) {
    value.then((result) => result === undefined || print());
  } else if (value !== undefined) {
    print();
  }
}
Object.defineProperty(globalThis, "__galleyShow", { value: showValue });

let block = { name: "", report: "", settled: true };

/** The names of a thrown value's class and of its superclasses, and the name that the value gives itself. */
function typeNames(thrown) {
  const names = [];
  for (let type = Object.getPrototypeOf(Object(thrown)); type; type = Object.getPrototypeOf(type)) {
    names.push(type.constructor?.name);
  }
  return [...names, thrown?.name].filter((name) => typeof name === "string" && /^\S+$/.test(name) && name !== "Object");
}

/** The type names of a value that the inspector has only described. */
async function remoteTypeNames(objectId) {
  if (!objectId) return [];
  const call = { objectId, functionDeclaration: String(typeNames), arguments: [{ objectId }], returnByValue: true };
  return (await post("Runtime.callFunctionOn", call)).result.value ?? [];
}

/** Prints the error with only the stack frames of the page's blocks, and records the block's failure. */
function fail(text, fallbackLine, types = []) {
  const lines = text.split("\n").filter((line) => !/^\s+at /.test(line) || /block\d+\.\w+:\d/.test(line));
  write(`${lines.join("\n")}\n`);
  const location = new RegExp(`${block.name}:(\\d+)`).exec(text);
  const message = lines.find((line) => /^\w*Error/.test(line)) ?? lines[0];
  block.report ||= ` error ${location ? location[1] : fallbackLine} ${message.replaceAll("\0", " ")}\0${types.join(" ")}`;
}

async function run(mode, value, file) {
  const script = withoutImports(fs.readFileSync(file, "utf8").replace(/^#!/, "//"));
  const source = value === "show" ? withValueShown(script) : script;
  const code = mode === "isolated" ? `await (async () => {${source}\n})()` : source;
  const expression = `${code}\n;void 0\n//# sourceURL=${block.name}`;
  const { exceptionDetails: thrown } = await post("Runtime.evaluate", { expression, replMode: true });
  if (thrown) {
    const types = await remoteTypeNames(thrown.exception?.objectId);
    if (types[0] === "SyntaxError" && !compiles(source)) types.unshift("compile");
    fail(thrown.exception?.description ?? `Uncaught ${thrown.exception?.value}`, thrown.lineNumber + 1, types);
  }
}

process.on("uncaughtException", (error) => fail(util.inspect(error), 0, typeNames(error)));

/** Starts the next block. Like a script, a block ends when nothing that it started is pending. */
function startNextBlock() {
  const [, mode, value, file] = /^(\S+) (\S+) (.*)$/.exec(readLine());
  block = { name: path.basename(file), report: "", settled: false };
  const current = block;
  setImmediate(() => run(mode, value, file).then(() => (current.settled = true)));
}

const marker = readLine();
process.on("beforeExit", () => {
  if (!block.settled) fail("Error: the block awaits a promise that can never settle", 0);
  write(`${marker}${block.report}\n`);
  startNextBlock();
});
