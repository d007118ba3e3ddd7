"""Runs a page's Python blocks in one module. DriverSession.java describes the protocol."""

import __future__
import _ast  # Importing ast would hide a module of that name which a page has saved.
import importlib
import io
import itertools
import linecache
import os
import re
import sys
import tokenize
import traceback
import types

FUTURE_FLAGS = [getattr(__future__, feature).compiler_flag for feature in __future__.all_feature_names]
SOURCE_FOLDER = os.path.dirname(os.path.abspath(__file__))

# The blocks that have started since the page's first spawned worker did, one "MODE FILE" on each line
JOURNAL = os.path.join(SOURCE_FOLDER, "journal.txt")


class Block:
    """A block's code, with the flags of the __future__ imports that are in force after it."""

    def __init__(self, path, inherited_flags):
        self.path = path
        self.name = os.path.basename(path)
        with open(path, encoding="utf-8") as file:
            self.source = file.read()
        self.flags = inherited_flags
        linecache.cache[self.name] = (len(self.source), None, self.source.splitlines(True), self.name)

    def parse(self):
        return compile(self.source, self.name, "exec", self.flags | _ast.PyCF_ONLY_AST)

    def compile(self, code, mode="exec"):
        compiled = compile(code, self.name, mode, self.flags)
        for flag in FUTURE_FLAGS:
            self.flags |= compiled.co_flags & flag
        return compiled

    def ends_with_semicolon(self):
        tokens = tokenize.generate_tokens(io.StringIO(self.source).readline)
        return [token.string for token in tokens if token.string.strip() and token.type != tokenize.COMMENT][-1] == ";"


class Page:
    """The module that a page's blocks share, and the blocks whose definitions it holds."""

    def __init__(self):
        self.blocks = []
        self.scope_before_block = {}
        self.has_workers = False
        self.script_numbers = itertools.count()
        page = self

        class FileAttribute:
            def __get__(self, module, owner):
                file = page.file_for(sys._getframe(1))
                if not file:
                    raise AttributeError("__file__")
                return file

        members = {"__file__": FileAttribute(), "__module__": "builtins"}
        self.module = type("module", (types.ModuleType,), members)("__main__")

    def file_for(self, caller):
        """The module's __file__, which only two callers get.

        Other libraries take a __main__ without a file for a console, and rightly look for files in the working folder.
        """
        function = "%s.%s" % (caller.f_globals.get("__name__"), caller.f_code.co_name)
        if function == "multiprocessing.spawn.get_preparation_data":
            return self.write_worker_script()
        if function == "inspect.getfile" and isinstance(caller.f_locals.get("object"), type):
            header = re.compile(r"(?m)^[ \t]*class +%s\b" % re.escape(caller.f_locals["object"].__name__))
            return next((block.name for block in reversed(self.blocks) if header.search(block.source)), None)
        return None

    def write_worker_script(self):
        """Writes the script that a spawned worker imports in place of the page. worker.py says what the script does."""
        self.has_workers = True
        blocks = list(self.blocks)
        lines = [
            line
            for top in sys._current_frames().values()
            for frame, line in traceback.walk_stack(top)
            if frame.f_code.co_name == "<module>" and blocks and frame.f_code.co_filename == blocks[-1].name
        ]
        paths = [block.path for block in blocks]
        arguments = (os.path.join(SOURCE_FOLDER, "worker.py"), paths, min(lines, default=sys.maxsize))
        script = os.path.join(SOURCE_FOLDER, "main-%d-%d.py" % (os.getpid(), next(self.script_numbers)))
        with open(script, "w", encoding="utf-8") as file:
            file.write("__import__('runpy').run_path(%r)['restore'](globals(), %r, %d)\n" % arguments)
        return script

    def begin_block(self, mode, path):
        block = Block(path, self.blocks[-1].flags if self.blocks else 0)
        self.blocks.append(block)
        if self.has_workers:
            with open(JOURNAL, "a", encoding="utf-8") as journal:
                journal.write("%s %s\n" % (mode, path))
        self.scope_before_block = dict(vars(self.module))
        return block

    def forget_last_block(self):
        self.blocks.pop()
        vars(self.module).clear()
        vars(self.module).update(self.scope_before_block)


def read_journal():
    """The files of the journal's shared blocks, and of the block that is running."""
    if not os.path.exists(JOURNAL):
        return []
    with open(JOURNAL, encoding="utf-8") as journal:
        entries = [line.rstrip("\n").split(" ", 1) for line in journal]
    return [entry[1] for entry in entries if entry[0] == "shared" or entry is entries[-1]]


def flush():
    streams = [sys.stdout, sys.stderr, sys.__stdout__, sys.__stderr__]
    for stream in streams:
        try:
            stream.flush()
        except Exception:
            pass  # A block may have closed or replaced the stream.
    if libc:
        libc.fflush(None)


def load_libc():
    """Native code has buffers of its own, which must be empty at the end of each block."""
    try:
        import ctypes

        return ctypes.CDLL(None)
    except Exception:
        return None


def type_names(error):
    """The names by which code can reach the error's class and its base classes, such as json.JSONDecodeError."""
    names = []
    for kind in type(error).__mro__[:-1]:
        module = str(kind.__module__)
        names.append(kind.__qualname__ if module in ("builtins", "__main__") else module + "." + kind.__qualname__)
        while module:
            members = list(getattr(sys.modules.get(module), "__dict__", {}).items())
            names += [module + "." + alias for alias, value in members if value is kind]
            module = module.rpartition(".")[0]
    return names


def report_error(error, name, fallback_line):
    """Prints the traceback without this file or this machine's folders, and returns the text after the marker."""
    trace = error.__traceback__
    while trace and trace.tb_frame.f_globals is globals():
        trace = trace.tb_next
    text = "".join(traceback.format_exception(type(error), error, trace))
    for folder in sorted(filter(os.path.isabs, sys.path), key=len, reverse=True):
        text = text.replace('File "' + folder + os.sep, 'File "')
    flush()
    galley_pipe.write(text)
    lines = [frame.lineno for frame in traceback.extract_tb(trace) if frame.filename == name]
    message = str(error)
    kinds = type_names(error)
    if isinstance(error, SyntaxError) and error.filename == name:
        lines, message, kinds = [error.lineno], error.msg, ["compile"] + kinds
    summary = ": ".join([type(error).__name__] + message.splitlines()[:1]).replace("\0", " ")
    return " error %d %s\0%s" % (lines and lines[-1] or fallback_line, summary, " ".join(kinds))


def show(value):
    if value is not None:
        text = repr(value)
        flush()
        galley_pipe.write(text if text.endswith("\n") else text + "\n")


def execute(block, scope, show_value):
    """Runs a block, and returns the text after the marker."""
    name = block.name
    value_line = 0
    importlib.invalidate_caches()
    try:
        tree = block.parse() if show_value else None
        if tree and tree.body and isinstance(tree.body[-1], _ast.Expr) and not block.ends_with_semicolon():
            last = tree.body.pop()
            statements, expression = block.compile(tree), block.compile(_ast.Expression(last.value), "eval")
            exec(statements, scope)
            value_line = last.lineno
            show(eval(expression, scope))
        else:
            exec(block.compile(tree or block.source), scope)
    except SystemExit as stop:
        if isinstance(stop.code, int) and stop.code != 0:
            frames = traceback.extract_tb(stop.__traceback__)
            line = [0] + [frame.lineno for frame in frames if frame.filename == name]
            return " exit %d %d\0%s" % (line[-1], stop.code, " ".join(type_names(stop)))
        if stop.code:
            return report_error(stop, name, value_line)
    except BaseException as error:
        return report_error(error, name, value_line)
    return ""


def serve():
    descriptor = int(os.environ.pop("GALLEY_CONTROL"))
    control = os.fdopen(os.dup(descriptor), encoding="utf-8")
    os.dup2(os.open(os.devnull, os.O_RDONLY), descriptor)
    marker = control.readline().strip()
    page = Page()
    sys.modules["galley_driver"] = sys.modules["__main__"]
    sys.modules["__main__"] = page.module
    galley_pipe.write(marker + "\n")
    driver_pid = os.getpid()
    for command in control:
        mode, value, path = command.rstrip("\n").split(" ", 2)
        result = execute(page.begin_block(mode, path), vars(page.module), value == "show")
        if mode == "isolated":
            page.forget_last_block()
        flush()
        if os.getpid() != driver_pid:
            os._exit(0)  # A block has forked, and this is the child process.
        galley_pipe.write(marker + result + "\n")


def unbuffered(descriptor):
    raw = io.FileIO(descriptor, "w", closefd=False)
    return io.TextIOWrapper(raw, "utf-8", "backslashreplace", write_through=True)


libc = load_libc()

if __name__ == "__main__":
    galley_pipe = unbuffered(os.dup(1))
    sys.stdout = sys.__stdout__ = unbuffered(1)
    sys.stderr = sys.__stderr__ = unbuffered(2)
    sys.path[0] = os.getcwd()
    sys.argv = [""]
    sys.dont_write_bytecode = True
    serve()
