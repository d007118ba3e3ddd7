"""Runs a page's Python blocks in one module. DriverSession.java describes the protocol."""

import importlib
import io
import linecache
import os
import sys
import traceback
import types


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


def report_error(error, name):
    """Prints the traceback without this file or this machine's folders, and returns the text after the marker."""
    trace = error.__traceback__.tb_next
    text = "".join(traceback.format_exception(type(error), error, trace))
    for folder in sorted(filter(os.path.isabs, sys.path), key=len, reverse=True):
        text = text.replace('File "' + folder + os.sep, 'File "')
    flush()
    galley_pipe.write(text)
    lines = [frame.lineno for frame in traceback.extract_tb(trace) if frame.filename == name]
    message = str(error)
    if isinstance(error, SyntaxError) and error.filename == name:
        lines, message = [error.lineno], error.msg
    summary = ": ".join([type(error).__name__] + message.splitlines()[:1])
    return " error %d %s" % (lines and lines[-1] or 0, summary)


def run(path, scope):
    name = os.path.basename(path)
    with open(path, encoding="utf-8") as file:
        source = file.read()
    linecache.cache[name] = (len(source), None, source.splitlines(True), name)
    importlib.invalidate_caches()
    try:
        exec(compile(source, name, "exec"), scope)
    except SystemExit as stop:
        if isinstance(stop.code, int) and stop.code != 0:
            frames = traceback.extract_tb(stop.__traceback__)
            line = [0] + [frame.lineno for frame in frames if frame.filename == name]
            return " exit %d %d" % (line[-1], stop.code)
        if stop.code:
            return report_error(stop, name)
    except BaseException as error:
        return report_error(error, name)
    return ""


def serve():
    descriptor = int(os.environ.pop("GALLEY_CONTROL"))
    control = os.fdopen(os.dup(descriptor), encoding="utf-8")
    os.dup2(os.open(os.devnull, os.O_RDONLY), descriptor)
    marker = control.readline().strip()
    page = types.ModuleType("__main__")
    sys.modules["galley_driver"] = sys.modules["__main__"]
    sys.modules["__main__"] = page
    galley_pipe.write(marker + "\n")
    driver_pid = os.getpid()
    for command in control:
        mode, path = command.rstrip("\n").split(" ", 1)
        before = dict(vars(page))
        result = run(path, vars(page))
        if mode == "isolated":
            vars(page).clear()
            vars(page).update(before)
        flush()
        if os.getpid() != driver_pid:
            os._exit(0)  # A block has forked, and this is the child process.
        galley_pipe.write(marker + result + "\n")


def unbuffered(descriptor):
    raw = io.FileIO(descriptor, "w", closefd=False)
    return io.TextIOWrapper(raw, "utf-8", "backslashreplace", write_through=True)


if __name__ == "__main__":
    libc = load_libc()
    galley_pipe = unbuffered(os.dup(1))
    sys.stdout = sys.__stdout__ = unbuffered(1)
    sys.stderr = sys.__stderr__ = unbuffered(2)
    sys.path[0] = os.getcwd()
    sys.argv = [""]
    sys.dont_write_bytecode = True
    serve()
