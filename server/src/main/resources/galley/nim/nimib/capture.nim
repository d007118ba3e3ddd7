## Captures what code writes to the standard output. The file descriptor is redirected, so C libraries and child
## processes are captured too.

import std/os
import ../galley/protocol

type Capture = object
  ## Ends its redirection when it is destroyed. A `try` would do the same, but would hide the code's declarations.
  number: int

const header = when defined(windows): "<io.h>" else: "<unistd.h>"
proc dup(descriptor: cint): cint {.importc, header: header.}
proc dup2(source, target: cint): cint {.importc, header: header.}
proc closeDescriptor(descriptor: cint): cint {.importc: "close", header: header.}

var
  redirections: seq[tuple[number: int, previous: cint]]
  captureCount = 0

proc restoreOutput(number: int) =
  while number > 0 and redirections.len > 0 and redirections[^1].number >= number:
    let previous = redirections.pop.previous
    flushFile stdout
    discard dup2(previous, 1)
    discard closeDescriptor(previous)

when NimMajor >= 2 and defined(gcDestructors):
  proc `=destroy`(capture: Capture) = restoreOutput(capture.number)
else:
  proc `=destroy`(capture: var Capture) = restoreOutput(capture.number)

proc captureFile(number: int): string =
  requested("output") & "." & $number & ".stdout"

proc startCapture(): Capture =
  inc captureCount
  let file = open(captureFile(captureCount), fmWrite)
  flushFile stdout
  redirections.add (captureCount, dup(1))
  if redirections[^1].previous < 0 or dup2(file.getFileHandle, 1) < 0:
    raiseOSError(osLastError())
  close file
  result.number = captureCount

proc finishCapture(capture: Capture): string =
  restoreOutput(capture.number)
  result = readFile(captureFile(capture.number))
  removeFile captureFile(capture.number)

template captureStdout*(target, body: untyped) =
  ## Runs `body` in the current scope, and assigns what it has printed to `target`.
  let capture = startCapture()
  when astToStr(target) == "nb.blk.output":
    # The output belongs to the block that is being made, even if `body` adds blocks of its own.
    let owner = nb.blk
    body
    nb.blk = owner
  else:
    body
  target = finishCapture(capture)
