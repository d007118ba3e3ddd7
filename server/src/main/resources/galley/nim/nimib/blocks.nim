## The template that every kind of block is made with.

import std/[macros, strutils]
import ./sources, ./types, ../galley/sites

macro toStr*(body: untyped): string =
  body.toStrLit

func nbNormalize*(text: string): string =
  text.replace("\r\n", "\n").replace('\r', '\n').strip

proc startBlock(doc: NbDoc, command: string, site: Site): NbBlock =
  NbBlock(command: command, site: site, context: newContext(searchDirs = @[], partials = doc.partials))

proc finishBlock(doc: var NbDoc, blk: NbBlock, index: int) =
  var output = blk.output
  output.removeSuffix
  blk.context["code"] = blk.code
  blk.context["output"] = output
  blk.finished = (blk.code, blk.output)
  doc.blocks.insert(blk, min(index, doc.blocks.len))

template newNbBlock*(cmd, readCode, nbDoc, nbBlock, body, blockImpl: untyped) =
  ## Adds a block that `blockImpl` fills in through `nbBlock`. Blocks that `blockImpl` adds come after this block.
  # Typed parameters would make Nim check the arguments of the overload below, and hide that overload's message.
  let index = nbDoc.blocks.len
  let current = startBlock(nbDoc, cmd, statementSite())
  nbBlock = current
  when readCode:
    current.code = getCode(body)
  blockImpl
  nbBlock = current
  finishBlock(nbDoc, current, index)

template newNbBlock*(typeName, definition: untyped) =
  {.error: "Galley does not cover nimib 0.4's newNbBlock with a type and toHtml; " &
    "define the block with newNbCodeBlock or newNbSlimBlock and a partial, or call nbRawHtml".}
