## nimibook's way to build a book from a program of the book's own.

import ./commands, ./types

proc build*(book: Book, nimOptions: seq[string] = @[]) =
  ## Hands the book's contents to Galley, which builds the pages.
  dump book
