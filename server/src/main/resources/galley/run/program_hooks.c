/*
 * Galley links this file into the program of a .nim chapter. Its functions take the place of the C library's:
 *
 * - They log the paths that the program uses to the file in GALLEY_FILE_LOG. FileAccessLog describes the entries.
 * - Before the program writes through a link in the folder GALLEY_MIRROR, they replace the link with a copy, so that
 *   the book stays as it is. BookMirror describes the folder.
 *
 * Each function does its work with its POSIX sibling, such as openat for open. That needs no dynamic linker, and every
 * symbol is weak, so a static library that has the same names cannot clash. Should this file fail to compile all the
 * same, Galley builds the program without it.
 */
#if defined(__linux__) || defined(__APPLE__) || defined(__FreeBSD__)

#undef _FORTIFY_SOURCE
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define HOOK __attribute__((weak, visibility("default")))
#define RECENT_ENTRIES 4096

static char log_file[PATH_MAX];
static char mirror[PATH_MAX];

static int join(char *result, const char *folder, const char *name) {
  return snprintf(result, PATH_MAX, "%s/%s", folder, name) < PATH_MAX;
}

static int make_absolute(char *result, const char *path) {
  char folder[PATH_MAX];
  if (path == NULL || path[0] == '\0') return 0;
  return path[0] == '/' ? join(result, "", path + 1) : getcwd(folder, sizeof folder) && join(result, folder, path);
}

/* Appends an entry to the log. Recent entries are not repeated, so that a loop cannot make the log huge. */
static void log_use(char kind, const char *path) {
  static unsigned long long recent[RECENT_ENTRIES];
  char entry[PATH_MAX + 1];
  int saved_errno = errno;
  entry[0] = kind;
  if (log_file[0] && make_absolute(entry + 1, path)) {
    unsigned long long hash = 14695981039346656037ULL;
    const char *c;
    for (c = entry; *c; c++) hash = (hash ^ (unsigned char)*c) * 1099511628211ULL;
    if (recent[hash % RECENT_ENTRIES] != hash) {
      int fd = openat(AT_FDCWD, log_file, O_WRONLY | O_APPEND | O_CREAT | O_CLOEXEC, 0600);
      if (fd >= 0 && write(fd, entry, strlen(entry) + 1) > 0) recent[hash % RECENT_ENTRIES] = hash;
      if (fd >= 0) close(fd);
    }
  }
  errno = saved_errno;
}

static DIR *open_folder(const char *path) {
  int fd = openat(AT_FDCWD, path, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  return fd < 0 ? NULL : fdopendir(fd);
}

static void copy_file(const char *original, const char *copy, mode_t mode) {
  char buffer[8192];
  ssize_t count;
  int from = openat(AT_FDCWD, original, O_RDONLY | O_CLOEXEC);
  int to = openat(AT_FDCWD, copy, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, (mode & 0777) | 0600);
  while ((count = read(from, buffer, sizeof buffer)) > 0 && write(to, buffer, (size_t)count) == count) {}
  close(from);
  close(to);
}

static void link_entries(const char *original, const char *copy) {
  char target[PATH_MAX], name[PATH_MAX];
  struct dirent *entry;
  DIR *folder = mkdirat(AT_FDCWD, copy, 0700) == 0 ? open_folder(original) : NULL;
  if (folder == NULL) return;
  while ((entry = readdir(folder)) != NULL) {
    /* The links for "." and ".." fail, because those exist. */
    if (!join(target, original, entry->d_name) || !join(name, copy, entry->d_name) || symlink(target, name)) continue;
  }
  closedir(folder);
}

/* Replaces a link of the mirror with a copy of its file, or with a folder of links. Other links stay. */
static void replace_link(const char *path) {
  char target[PATH_MAX], expected[PATH_MAX];
  struct stat found, ours;
  ssize_t length = readlink(path, target, sizeof target - 1);
  if (length <= 0) return;
  target[length] = '\0';
  if (!join(expected, mirror, target) || fstatat(AT_FDCWD, expected, &ours, AT_SYMLINK_NOFOLLOW) ||
      fstatat(AT_FDCWD, path, &found, AT_SYMLINK_NOFOLLOW) || found.st_ino != ours.st_ino ||
      found.st_dev != ours.st_dev || fstatat(AT_FDCWD, target, &found, 0)) {
    return;
  }
  if (S_ISDIR(found.st_mode) && unlinkat(AT_FDCWD, path, 0) == 0) link_entries(target, path);
  if (S_ISREG(found.st_mode) && unlinkat(AT_FDCWD, path, 0) == 0) copy_file(target, path, found.st_mode);
}

/* Replaces the links on the way to a path, and also the path itself if its content is about to change. */
static void prepare_change(const char *path, int changes_content) {
  char full[PATH_MAX];
  char *slash;
  size_t length = strlen(mirror);
  int saved_errno = errno;
  if (length > 0 && make_absolute(full, path) && strncmp(full, mirror, length) == 0 && full[length] == '/') {
    for (slash = full + length; (slash = strchr(slash + 1, '/')) != NULL; *slash = '/') {
      *slash = '\0';
      replace_link(full);
    }
    if (changes_content) replace_link(full);
  }
  errno = saved_errno;
}

static int log_change(int result, const char *path) {
  if (result >= 0) log_use('w', path);
  return result;
}

static int open_file(const char *path, int flags, mode_t mode) {
  int fd;
  if ((flags & O_ACCMODE) == O_RDONLY) {
    fd = openat(AT_FDCWD, path, flags, mode);
    log_use(fd < 0 ? 's' : 'r', path);
    return fd;
  }
  if (!(flags & O_TRUNC) && faccessat(AT_FDCWD, path, F_OK, 0) == 0) log_use('r', path);
  prepare_change(path, 1);
  return log_change(openat(AT_FDCWD, path, flags, mode), path);
}

static FILE *open_stream(const char *path, const char *mode) {
  int flags = strchr(mode, '+') ? O_RDWR : mode[0] == 'r' ? O_RDONLY : O_WRONLY;
  int fd;
  FILE *stream;
  if (mode[0] != 'r') flags |= O_CREAT | (mode[0] == 'a' ? O_APPEND : O_TRUNC);
  if (strchr(mode, 'x')) flags |= O_EXCL;
  if (strchr(mode, 'e')) flags |= O_CLOEXEC;
  fd = open_file(path, flags, 0666);
  if (fd < 0) return NULL;
  if (mode[0] == 'a' && !strchr(mode, '+')) lseek(fd, 0, SEEK_END);
  stream = fdopen(fd, mode);
  if (stream == NULL) close(fd);
  return stream;
}

/* An existing folder is not logged, because the program does not depend on what the folder holds. */
static int find_status(const char *path, struct stat *status, int flags) {
  int result = fstatat(AT_FDCWD, path, status, flags);
  if (result != 0 || S_ISREG(status->st_mode)) log_use('s', path);
  return result;
}

#define OPEN_HOOK(name)                             \
  HOOK int name(const char *path, int flags, ...) { \
    va_list rest;                                   \
    int mode;                                       \
    va_start(rest, flags);                          \
    mode = va_arg(rest, int);                       \
    va_end(rest);                                   \
    return open_file(path, flags, (mode_t)mode);    \
  }

OPEN_HOOK(open)
HOOK FILE *fopen(const char *path, const char *mode) { return open_stream(path, mode); }

#if defined(__GLIBC__) && defined(__LP64__) && !defined(__USE_FILE_OFFSET64)
/* Shared libraries, such as Python's and SQLite's, call these names. */
OPEN_HOOK(open64)
HOOK FILE *fopen64(const char *path, const char *mode) { return open_stream(path, mode); }

/* Nim's walkFiles calls glob, which goes past the hooks unless it is handed them. */
HOOK int glob(const char *pattern, int flags, int (*on_error)(const char *, int), glob_t *found) {
  if (!(flags & GLOB_ALTDIRFUNC)) {
    found->gl_opendir = (void *(*)(const char *))opendir;
    found->gl_readdir = (struct dirent *(*)(void *))readdir;
    found->gl_closedir = (void (*)(void *))(void (*)(void))closedir;
    found->gl_stat = stat;
    found->gl_lstat = lstat;
  }
  return glob64(pattern, flags | GLOB_ALTDIRFUNC, on_error, (glob64_t *)found);
}
#endif

HOOK DIR *opendir(const char *path) {
  DIR *folder = open_folder(path);
  log_use(folder == NULL ? 's' : 'r', path);
  return folder;
}

HOOK int stat(const char *path, struct stat *status) { return find_status(path, status, 0); }
HOOK int lstat(const char *path, struct stat *status) { return find_status(path, status, AT_SYMLINK_NOFOLLOW); }

HOOK int mkdir(const char *path, mode_t mode) {
  if (faccessat(AT_FDCWD, path, F_OK, 0) != 0) prepare_change(path, 0);
  return log_change(mkdirat(AT_FDCWD, path, mode), path);
}

HOOK int rmdir(const char *path) {
  prepare_change(path, 1);
  return log_change(unlinkat(AT_FDCWD, path, AT_REMOVEDIR), path);
}

HOOK int unlink(const char *path) {
  prepare_change(path, 0);
  return log_change(unlinkat(AT_FDCWD, path, 0), path);
}

HOOK int remove(const char *path) {
  return unlink(path) == 0 ? 0 : errno == EISDIR || errno == EPERM ? rmdir(path) : -1;
}

HOOK int rename(const char *from, const char *to) {
  log_use('r', from);
  prepare_change(from, 1);
  prepare_change(to, 0);
  return log_change(renameat(AT_FDCWD, from, AT_FDCWD, to), to);
}

/* Nim answers SIGINT with a stack trace, which gives the line of a program that has run out of time. */
static void interrupt(int signal_number) {
  (void)signal_number;
  raise(SIGINT);
}

__attribute__((constructor)) static void start_hooks(void) {
  const char *log = getenv("GALLEY_FILE_LOG"), *folder = getenv("GALLEY_MIRROR"), *limit = getenv("GALLEY_TIME_LIMIT");
  if (log == NULL || folder == NULL || limit == NULL) return;
  snprintf(log_file, sizeof log_file, "%s", log);
  snprintf(mirror, sizeof mirror, "%s", folder);
  log_use('w', log_file);
  signal(SIGALRM, interrupt);
  alarm((unsigned)atoi(limit));
}

#endif
