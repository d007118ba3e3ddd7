## Operations on a whole document.

import std/[os, strutils]
import ./types, ../galley/[documents, protocol, sites]

template write*(doc: var NbDoc) =
  saveDocument(doc, statementSite())

template open*(doc: NbDoc) =
  report Severity.note, "opening the page in a browser has no effect in Galley", "use galley serve --open",
    statementSite()

proc relToRoot*(doc: NbDoc, url: string): string =
  ## Turns a URL that is relative to the site's root into one that is relative to the page.
  let hasScheme = ':' in url and url[0 ..< url.find(':')].allCharsInSet(Letters + Digits + {'+', '-', '.'})
  if hasScheme or url.startsWith('/'): url else: (doc.context["path_to_root"].castStr / url).replace(DirSep, '/')
