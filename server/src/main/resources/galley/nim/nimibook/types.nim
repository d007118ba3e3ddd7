## A book, its settings and its contents.

import std/[os, tables]
import ../nimib/types as nimibTypes, ../galley/[protocol, sites]

export tables

type
  Entry* = object
    title*: string
    path*: string ## The chapter's file, relative to `srcDir`. A draft has none.
    levels*: seq[int] ## The parts of the entry's number: one for each enclosing section, and then its own.
    isNumbered*, isDraft*, isActive*: bool
    site*: Site ## The statement that made the entry.

  Toc* = object
    entries*: seq[Entry]

  BookConfig* = object
    ## The table `[nimibook]` of `nimib.toml`.
    title*, language*, description*, default_theme*, preferred_dark_theme*: string
    git_repository_url*, git_repository_icon*, plausible_analytics_url*, favicon_escaped*: string

  Book* = object
    initDir*, cfgDir*: AbsoluteDir
    nbCfg*: NbConfig
    cfg*: BookConfig
    theme_option*: Table[string, string]
    toc*: Toc
    keep*: seq[string]

template forwardToConfig(setting: untyped) =
  template setting*(book: Book): string = book.cfg.setting
  proc `setting=`*(book: var Book, value: string) = book.cfg.setting = value

forwardToConfig title
forwardToConfig language
forwardToConfig description
forwardToConfig default_theme
forwardToConfig preferred_dark_theme
forwardToConfig git_repository_url
forwardToConfig git_repository_icon
forwardToConfig plausible_analytics_url
forwardToConfig favicon_escaped

let rootStandIn* = getCurrentDir() ## The temporary folder that a program starts in, in place of the book's folder.

func srcDir*(book: Book): string = string(book.cfgDir / RelativeDir(book.nbCfg.srcDir))

proc homeDir*(book: Book): string =
  ## The stand-in for `homeDir`, which keeps what a program writes out of the book.
  string(AbsoluteDir(rootStandIn) / RelativeDir(book.nbCfg.homeDir))

proc rawCfg*(book: Book): string =
  ## The text of `nimib.toml`.
  NbDoc(cfgDir: AbsoluteDir(requested("root"))).rawCfg
