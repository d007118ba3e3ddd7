## Galley's stand-in for nimibook 0.3. A chapter starts with `nbInit(theme = useNimibook)`, and `nbook.nim` declares the
## contents:
##
## .. code-block:: nim
##   var book = initBookWithToc:
##     entry("Introduction", "index")
##   nimibookCli(book)

import std/[os, parseopt]
import ./nimibook/[builds, commands, configs, defaults, themes, toc_dsl, toc_render, types]

export os, parseopt
export builds, commands, defaults, themes, toc_dsl, toc_render, types

const cliHelp* = """
Galley takes the place of the nbook program. Run these commands in the book's folder:
galley serve nimib.toml   Show the book in a browser, and follow each save.
galley build nimib.toml   Export the book as a website.
galley watch nimib.toml   Export the book again after each save.
galley check nimib.toml   Check the book and compare it with its export.
galley clean nimib.toml   Remove the export.
"""

template nbUseNimibook*() =
  {.error: "Galley does not cover nbUseNimibook, which nimibook 0.3 removed. Use nbInit(theme = useNimibook).".}

proc initBook*(): Book =
  ## A book with the settings of `nimib.toml`, and without contents.
  result.loadConfig
  result.setDefaults

template initBookWithToc*(body: untyped): Book =
  var book = initBook()
  book.toc = initToc(body)
  book

template newBookFromToc*(bookTitle, rootDir: string, body: untyped): Book =
  ## nimibook requires `rootDir` to be the `srcDir` of `nimib.toml`, so the argument adds nothing.
  var book = initBookWithToc(body)
  book.cfg.title = bookTitle
  book

proc nimibookCli*(book: Book) =
  ## Hands the book's contents to Galley. The program takes no commands, because Galley has its own.
  dump book
