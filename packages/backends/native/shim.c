// The bridge from JavaScript to generated code: find a routine, find an array, call the one on the other.
// It is compiled after addon.h.
#include <dlfcn.h>
#include <sys/mman.h>
#include <unistd.h>

typedef void (*Routine)(int64_t task, int64_t thread, const double *arguments);

// find(path, symbol): the address of a routine, or 0 if the library lacks it. The library stays loaded.
static Value find(Env env, Call call) {
  Value arguments[2];
  char path[4096] = "", symbol[128] = "";
  read_arguments(env, call, 2, arguments);
  napi_get_value_string_utf8(env, arguments[0], path, sizeof path, NULL);
  napi_get_value_string_utf8(env, arguments[1], symbol, sizeof symbol, NULL);
  void *library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
  if (library) return from_double(env, (double)(uintptr_t)dlsym(library, symbol));
  napi_throw_error(env, NULL, dlerror());
  return NULL;
}

// run(routine, task, thread, values): one task.
static Value run(Env env, Call call) {
  Value arguments[4];
  void *values = NULL;
  read_arguments(env, call, 4, arguments);
  napi_get_typedarray_info(env, arguments[3], NULL, NULL, &values, NULL, NULL);
  Routine routine = (Routine)(uintptr_t)to_double(env, arguments[0]);
  routine((int64_t)to_double(env, arguments[1]), (int64_t)to_double(env, arguments[2]), values);
  return NULL;
}

// adopt(buffer): its address. A large buffer gets huge pages, which spare page faults and misses in the TLB.
static Value adopt(Env env, Call call) {
  Value buffer;
  void *data = NULL;
  size_t bytes = 0;
  read_arguments(env, call, 1, &buffer);
  napi_get_arraybuffer_info(env, buffer, &data, &bytes);
#ifdef MADV_HUGEPAGE
  uintptr_t mask = (uintptr_t)sysconf(_SC_PAGESIZE) - 1;
  uintptr_t first = ((uintptr_t)data + mask) & ~mask, end = ((uintptr_t)data + bytes) & ~mask;
  if (bytes >= 4 << 20) madvise((void *)first, end - first, MADV_HUGEPAGE);
#endif
  return from_double(env, (double)(uintptr_t)data);
}

// discard(buffer, start, bytes): returns whole pages to the system. They stay valid, and are zeros if this gives 1.
static Value discard(Env env, Call call) {
  Value arguments[3];
  void *data = NULL;
  read_arguments(env, call, 3, arguments);
  napi_get_arraybuffer_info(env, arguments[0], &data, NULL);
  char *first = (char *)data + (size_t)to_double(env, arguments[1]);
  int done = madvise(first, (size_t)to_double(env, arguments[2]), MADV_DONTNEED) == 0;
#ifndef __linux__
  done = 0;
#endif
  return from_double(env, done);
}

// level(): 2 if this processor runs AVX-512, 1 for AVX2 with fused multiply-add, and 0 otherwise.
static Value level(Env env, Call call) {
  (void)call;
#ifdef __x86_64__
  __builtin_cpu_init();
  if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq")) return from_double(env, 2);
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) return from_double(env, 1);
#endif
  return from_double(env, 0);
}

Value napi_register_module_v1(Env env, Value exports) {
  const Export list[] = {{"find", find}, {"run", run}, {"adopt", adopt}, {"discard", discard}, {"level", level}, {0}};
  return export_all(env, exports, list);
}
