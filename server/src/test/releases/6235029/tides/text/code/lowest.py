trace("python-file")
print("lowest", min(levels))
