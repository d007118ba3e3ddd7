## The values that a mustache template is rendered with, under the names of the package nim-mustache.

import std/[json, os, strutils, tables]
import ../galley/sites

type
  ValueKind* {.pure.} = enum
    vkInt, vkFloat32, vkFloat64, vkString, vkBool, vkProc, vkSeq, vkTable

  Value* = object
    case kind*: ValueKind
    of vkInt: vInt*: BiggestInt
    of vkFloat32: vFloat32*: float
    of vkFloat64: vFloat64*: float
    of vkString: vString*: string
    of vkBool: vBool*: bool
    of vkProc: vProc*: proc (text: string, context: Context): string {.closure.}
    of vkSeq: vSeq*: seq[Value]
    of vkTable: vTable*: ref Table[string, Value]

  Entry = ref object
    key: string
    value: Value
    site: Site
    wasRead: bool
    compute: proc (): Value ## Gives the value when it is read, or is nil.

  PartialSource = object
    dirs: seq[string]
    partials: Table[string, string]

  Context* = ref object
    entries: OrderedTable[string, Entry]
    parent: Context
    sources: seq[PartialSource]

func castValue*(value: Value): Value = value
func castValue*(value: SomeInteger): Value = Value(kind: vkInt, vInt: BiggestInt(value))
func castValue*(value: float32): Value = Value(kind: vkFloat32, vFloat32: value)
func castValue*(value: float64): Value = Value(kind: vkFloat64, vFloat64: value)
func castValue*(value: string): Value = Value(kind: vkString, vString: value)
func castValue*(value: bool): Value = Value(kind: vkBool, vBool: value)
func castValue*(value: proc (text: string, context: Context): string): Value = Value(kind: vkProc, vProc: value)

proc castValue*[T](value: openArray[T]): Value =
  mixin castValue
  result = Value(kind: vkSeq)
  for item in value:
    result.vSeq.add castValue(item)

proc castValue*[T](value: Table[string, T]): Value =
  mixin castValue
  result = Value(kind: vkTable, vTable: newTable[string, Value]())
  for key, item in pairs(value):
    result.vTable[key] = castValue(item)

proc castValue*(value: JsonNode): Value =
  case value.kind
  of JNull: result = castValue("")
  of JBool: result = castValue(value.bval)
  of JInt: result = castValue(value.num)
  of JFloat: result = castValue(value.fnum)
  of JString: result = castValue(value.str)
  of JArray: result = castValue(value.elems)
  of JObject:
    result = Value(kind: vkTable, vTable: newTable[string, Value]())
    for key, item in value:
      result.vTable[key] = castValue(item)

proc toValues*(data: JsonNode): Table[string, Value] =
  if data.kind == JObject: castValue(data).vTable[] else: {".": castValue(data)}.toTable

func castBool*(value: Value): bool =
  case value.kind
  of vkInt: value.vInt != 0
  of vkFloat32: value.vFloat32 != 0
  of vkFloat64: value.vFloat64 != 0
  of vkString: value.vString != ""
  of vkBool: value.vBool
  of vkProc: true
  of vkSeq: value.vSeq.len > 0
  of vkTable: value.vTable.len > 0

func castStr*(value: Value): string =
  var items: seq[string]
  case value.kind
  of vkInt: $value.vInt
  of vkFloat32: $value.vFloat32
  of vkFloat64: $value.vFloat64
  of vkString: value.vString
  of vkBool: $value.vBool
  of vkProc: ""
  of vkSeq:
    for item in value.vSeq:
      items.add castStr(item)
    "[" & items.join(",") & "]"
  of vkTable:
    for key, item in value.vTable:
      items.add key & ": " & castStr(item)
    "{" & items.join(",") & "}"

proc assignValue*(context: Context, key: string, value: Value, site = default(Site)) =
  context.entries[key] = Entry(key: key, value: value, site: site)

proc assignLazily*(context: Context, key: string, compute: proc (): Value) =
  context.entries[key] = Entry(key: key, compute: compute)

template `[]=`*(context: Context, key: string, value: typed) =
  mixin castValue
  assignValue(context, key, castValue(value), instantiationInfo(-1, true))

proc searchDirs*(context: Context, dirs: seq[string]) =
  ## Adds folders in which the partial NAME is the file `NAME.mustache`. What was added first is searched first.
  context.sources.add PartialSource(dirs: dirs)

proc searchTable*(context: Context, partials: Table[string, string]) =
  context.sources.add PartialSource(partials: partials)

proc newContext*(searchDirs = @["./"], partials = initTable[string, string](),
    values = initTable[string, Value]()): Context =
  result = Context(sources: @[PartialSource(dirs: searchDirs, partials: partials)])
  for key, value in values:
    result.assignValue(key, value)

proc derive*(value: Value, context: Context): Context =
  ## The context inside a section over `value`.
  result = Context(parent: context)
  result.assignValue(".", value)
  if value.kind == vkTable:
    for key, item in value.vTable:
      result.assignValue(key, item)

proc partialFile*(dirs: seq[string], name: string): string =
  ## The first file `NAME.mustache` in these folders, or the empty string.
  for dir in dirs:
    # Each path that is not found becomes an input of the page, so a missing folder is not searched.
    if dirExists(dir) and fileExists(dir / name & ".mustache"):
      return dir / name & ".mustache"

proc read*(context: Context, name: string): string =
  ## The partial with this name, or the empty string.
  var scope = context
  while scope != nil:
    for source in scope.sources:
      let file = partialFile(source.dirs, name)
      if file != "":
        return readFile(file)
      if name in source.partials:
        return source.partials[name]
    scope = scope.parent

func findEntry(context: Context, key: string): Entry =
  var scope = context
  while scope != nil and result == nil:
    result = scope.entries.getOrDefault(key)
    scope = scope.parent

proc member(value: Value, name: string): Value =
  if value.kind == vkTable and name in value.vTable:
    value.vTable[name]
  elif value.kind == vkSeq and name.len in 1 .. 9 and name.allCharsInSet(Digits) and name.parseInt < value.vSeq.len:
    value.vSeq[name.parseInt]
  else:
    castValue("")

proc `[]`*(context: Context, key: string): Value =
  ## The value of a name, which may be dotted. An unknown name has the empty string as its value.
  let names = if context.findEntry(key) != nil: @[key] else: key.split('.')
  let entry = context.findEntry(names[0])
  if entry == nil:
    let current = context.findEntry(".")
    return if current == nil: castValue("") else: current.value.member(key)
  entry.wasRead = true
  # A book may read the context in a func, as nim-mustache allows.
  {.cast(noSideEffect), cast(gcsafe).}:
    result = if entry.compute == nil: entry.value else: entry.compute()
  for index in 1 ..< names.len:
    result = result.member(names[index])

func assignmentSite*(context: Context, key: string): Site =
  let entry = context.findEntry(key)
  if entry != nil:
    result = entry.site

func unreadKeys*(context: Context): seq[string] =
  ## The keys that the book has assigned and that nothing has read since.
  for entry in context.entries.values:
    if entry.site.isInBook and not entry.wasRead:
      result.add entry.key
